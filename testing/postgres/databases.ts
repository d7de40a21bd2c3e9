import { randomUUID } from 'node:crypto';
import { Client } from 'pg';
import { inject, onTestFinished } from 'vitest';
import { queryPostgres, urlOf } from './query';

const EMPTY_ALL = `DO $$ DECLARE name text; BEGIN
  SET LOCAL session_replication_role = replica;
  FOR name IN SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename != 'promptgate_migrations'
  LOOP EXECUTE format('DELETE FROM %I', name); END LOOP;
  PERFORM setval(oid, 1, false) FROM pg_class WHERE relkind = 'S';
END $$`;

const emptied = [];
const spoiled = new Set();

async function create(options) {
  const name = `test_${randomUUID().slice(0, 8)}`;
  await queryPostgres(inject('postgres'), `CREATE DATABASE ${name} ${options}`);
  return urlOf(inject('postgres'), name);
}

const drop = (url) =>
  queryPostgres(inject('postgres'), `DROP DATABASE ${new URL(url).pathname.slice(1)} WITH (FORCE)`);

/** The URL of a new database, which goes with the test. `options` are those of CREATE DATABASE. */
export async function freshPostgres(options = 'TEMPLATE migrated') {
  const url = await create(options);
  onTestFinished(() => drop(url));
  return url;
}

/** With a connection that stays open, since a new one would read the whole catalog again to empty it. */
async function createReusable() {
  const url = await create('TEMPLATE migrated');
  const cleaner = new Client(url).on('error', () => undefined);
  await cleaner.connect();
  cleaner.unref();
  return { url, cleaner };
}

/** The URL of a migrated database with no rows. Emptying one for the next test is far quicker than making one. */
export async function emptyPostgres() {
  const { url, cleaner } = emptied.pop() ?? (await createReusable());
  onTestFinished(async () => {
    if (spoiled.has(url)) return void (await drop(url));
    await cleaner.query(EMPTY_ALL);
    emptied.push({ url, cleaner });
  });
  return url;
}

/** Keeps a database whose tables or triggers are about to be changed from being used again. */
export function spoil(url) {
  spoiled.add(url);
  return url;
}
