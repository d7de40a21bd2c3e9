import { drizzle } from 'drizzle-orm/pg-proxy';
import { Client, type ClientConfig } from 'pg';
import type { Queries } from '../database';
import { cannotOpen } from './errors';
import { postgresTables } from './tables';

const CONNECT_TIMEOUT_MS = 10_000;

/** The driver checks the certificate in these modes too, but warns at length that a later one will not. */
function withStrictTls(url: string): string {
  if (url.includes('uselibpqcompat=true')) return url;
  return url.replace(/(?<=[?&]sslmode=)(prefer|require|verify-ca)(?=&|$)/, 'verify-full');
}

export const configFor = (url: string): ClientConfig => ({
  connectionString: withStrictTls(url),
  fallback_application_name: 'promptgate',
  connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
  keepAlive: true,
});

/** For the first contact. The connection has no time limits, and closing it rolls back what is unfinished. */
export async function withClient<Result>(
  url: string,
  work: (client: Client) => Promise<Result>,
): Promise<Result> {
  let client: Client | undefined;
  try {
    client = new Client(configFor(url)).on('error', () => undefined);
    await client.connect();
    return await work(client);
  } catch (error) {
    throw cannotOpen(error);
  } finally {
    await client?.end();
  }
}

/** Drizzle's PostgreSQL dialect, under the types that the shared queries are written against. */
export function queriesThrough(execute: (sql: string, params: unknown[]) => Promise<unknown[][]>): Queries {
  const orm = drizzle(async (sql, params) => ({ rows: await execute(sql, params) }));
  return { dialect: 'pg', orm, tables: postgresTables } as unknown as Queries;
}
