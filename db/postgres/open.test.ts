import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, onTestFinished, test } from 'vitest';
import { MIGRATIONS } from '@/lib/server/package-files';
import { openStorage } from '@/testing/databases';
import { DATABASE_PASSWORD } from '@/testing/postgres/cluster';
import { freshPostgres } from '@/testing/postgres/databases';
import { queryPostgres, urlOf } from '@/testing/postgres/query';
import { startRelay } from '@/testing/postgres/relay';
import { temporaryFolder } from '@/testing/temporary-folder';
import { findSchema, insertSchema } from '../schemas';
import { openPostgres } from './open';

const open = (DATABASE_URL) => openStorage({ DATABASE_URL });
const row = (name) => ({ name, schema: {}, created: '2026-01-01' });
const applied = async (url) => (await queryPostgres(url, 'SELECT * FROM promptgate_migrations')).length;

/** This release's migrations and one more. */
function migrationsWith(sql) {
  const folder = temporaryFolder();
  cpSync(MIGRATIONS, folder, { recursive: true });
  const file = join(folder, 'postgres', 'meta', '_journal.json');
  const { entries } = JSON.parse(readFileSync(file, 'utf8'));
  writeFileSync(file, JSON.stringify({ entries: [...entries, { ...entries[0], tag: 'next' }] }));
  writeFileSync(join(folder, 'postgres', 'next.sql'), sql);
  return folder;
}

test('replicas that start together migrate once, and a failed migration changes nothing', async () => {
  const url = await freshPostgres('');
  const [db] = await Promise.all([open(url), open(url), open(url)]);
  await insertSchema(db, row('kept'));
  const count = await applied(url);

  await expect(openPostgres(url, migrationsWith('DELETE FROM schemas; SELECT 1 / 0'))).rejects.toThrow(
    '22012',
  );
  expect([await applied(url), await findSchema(db, 'kept')]).toEqual([count, row('kept')]);

  const next = migrationsWith('CREATE TABLE added (id integer)');
  for (const newer of await Promise.all([openPostgres(url, next), openPostgres(url, next)]))
    await newer.close();
  expect(await applied(url)).toBe(count + 1);
  await expect(open(url)).rejects.toThrow('written by a newer Promptgate');
});

test('a user who is no superuser can keep it in a schema of their own', async () => {
  const url = new URL(await freshPostgres(''));
  const user = url.pathname.slice(1);
  await queryPostgres(url.href, `CREATE USER ${user} PASSWORD 'a/b@c'`);
  Object.assign(url, { username: user, password: 'a/b@c' });
  await expect(open(url.href)).rejects.toThrow('Make it the owner of the database');

  await queryPostgres(urlOf(inject('postgres'), user), `CREATE SCHEMA AUTHORIZATION ${user}`);
  await insertSchema(await open(url.href), row('a'));
  expect(await queryPostgres(url.href, `SELECT name FROM ${user}.schemas`)).toEqual([{ name: 'a' }]);
});

async function closedPort() {
  const relay = await startRelay(inject('postgres'));
  await relay.refuse();
  return relay.url;
}

async function withOtherTables() {
  const url = await freshPostgres('');
  await queryPostgres(url, 'CREATE TABLE users (id integer)');
  return url;
}

test.for([
  ['nothing listens', closedPort],
  ['refused the user or the password', (url) => url.replace(DATABASE_PASSWORD, `${DATABASE_PASSWORD}-not`)],
  ['not a valid URL', (url) => url.replace(DATABASE_PASSWORD, `${DATABASE_PASSWORD}/#`)],
  ['the database does not exist', (url) => urlOf(url, 'missing')],
  ['offers no TLS', (url) => `${url}?sslmode=require`],
  [
    'encoded in SQL_ASCII',
    () => freshPostgres("TEMPLATE template0 ENCODING 'SQL_ASCII' LOCALE_PROVIDER libc"),
  ],
  ["another program's tables", withOtherTables],
])('a start says "%s", and never the password', async ([words, makeUrl]) => {
  const { message } = await open(await makeUrl(inject('postgres'))).catch((error) => error);
  expect(message).toMatch(new RegExp(`^DATABASE_URL: .*${words}`));
  expect(message).not.toContain(DATABASE_PASSWORD);
});

test('a transaction in which a failure was swallowed is not reported as saved', async () => {
  const db = await open(await freshPostgres());
  const careless = db.transaction(async () => {
    await insertSchema(db, row('a'));
    await insertSchema(db, row('a')).catch(() => undefined);
  });
  await expect(careless).rejects.toThrow('rolled back');
});

test("one replica's transaction waits for another's, and then sees what it wrote", async () => {
  const url = await freshPostgres();
  await queryPostgres(
    url,
    `ALTER DATABASE ${new URL(url).pathname.slice(1)} SET default_transaction_isolation = 'repeatable read'`,
  );
  const replicas = [await open(url), await open(url)];
  const insertIfMissing = (db, name) =>
    db.transaction(async () => (await findSchema(db, name)) ?? insertSchema(db, row(name)));
  const names = Array.from({ length: 20 }, (_, index) => `s${index}`);
  await Promise.all(names.flatMap((name) => replicas.map((db) => insertIfMissing(db, name))));
  expect(await queryPostgres(url, 'SELECT name FROM schemas')).toHaveLength(20);
});

test('a database that turns read-only is named as the cause, and writes resume by themselves', async () => {
  const url = await freshPostgres();
  const name = new URL(url).pathname.slice(1);
  const setReadOnly = (value) =>
    queryPostgres(inject('postgres'), `ALTER DATABASE ${name} SET default_transaction_read_only = ${value}`);
  onTestFinished(() => setReadOnly('off'));
  await setReadOnly('on');
  const db = await open(url);
  await expect(db.transaction(() => insertSchema(db, row('a')))).rejects.toThrow(
    'read-only, as a standby is',
  );
  await setReadOnly('off');
  await insertSchema(db, row('a'));
});
