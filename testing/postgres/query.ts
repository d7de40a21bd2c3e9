import { Client } from 'pg';

/** Another database on the same server. */
export const urlOf = (url, database) => new URL(`/${database}`, url).href;

/** Runs SQL on a connection of its own, as someone with psql would. */
export async function queryPostgres(url, sql) {
  const client = new Client(url);
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}
