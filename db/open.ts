import type { Database, Queries } from './database';

/** Where an installation's data is. The URL wins when there is one. */
export interface Location {
  folder: string;
  url?: string;
  /** The folder of the migrations that ship with this release. */
  migrations: string;
}

/** Told when a database on another machine cannot be used, once for each cause, and when it is back. */
export type OnOutage = (state: 'away' | 'back', cause?: string) => void;

/** Opens the database, creating its tables or migrating them as needed. Only its own driver is loaded. */
export async function openDatabase(location: Location, onOutage?: OnOutage): Promise<Database> {
  const { folder, url, migrations } = location;
  if (url) return (await import('./postgres/open')).openPostgres(url, migrations, onOutage);
  return (await import('./sqlite/data-folder')).openDataFolder(folder, migrations);
}

/** Reads the database as it is, so that one which is missing or has been emptied is seen to be. */
export async function readAsItIs<Result>(
  location: Location,
  read: (db: Queries) => Promise<Result>,
): Promise<Result> {
  const { folder, url, migrations } = location;
  if (url) return (await import('./postgres/read-as-it-is')).readPostgres(url, migrations, read);
  const { existingDatabaseIn } = await import('./sqlite/data-folder');
  return (await import('./sqlite/read-as-it-is')).readSqlite(existingDatabaseIn(folder), migrations, read);
}

/** Where the data is, in words that hold no password. */
export function describeLocation({ folder, url }: Location): string {
  if (!url) return folder;
  const address = URL.canParse(url) && new URL(url);
  return address
    ? `PostgreSQL at ${address.host || address.searchParams.get('host') || 'localhost'}${address.pathname}`
    : 'PostgreSQL';
}
