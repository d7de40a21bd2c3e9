import { AppError } from '@/lib/errors/app-error';
import type { Queries } from '../database';
import { Connections } from './connections';
import { configFor, queriesThrough, withClient } from './driver';
import { countApplied } from './migrate';

/** Nothing is created, migrated or repaired. */
export async function readPostgres<Result>(
  url: string,
  migrationsFolder: string,
  read: (db: Queries) => Promise<Result>,
): Promise<Result> {
  const applied = await withClient(url, (client) => countApplied(client, migrationsFolder));
  if (applied === 0) {
    throw new AppError(
      'validation_error',
      'DATABASE_URL: the database holds no installation. Check its name.',
    );
  }
  const connections = new Connections(configFor(url));
  const queries = queriesThrough((sql, params) => connections.read(sql, params));
  return read(queries).finally(() => connections.close());
}
