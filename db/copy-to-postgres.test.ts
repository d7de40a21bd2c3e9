import { readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readSettings } from '@/lib/server/settings';
import { tamper } from '@/testing/databases';
import { query } from '@/testing/faults/installation';
import { freshPostgres } from '@/testing/postgres/databases';
import { queryPostgres } from '@/testing/postgres/query';
import { runCli } from '@/testing/run-cli';
import { startApp } from '@/testing/start-app';
import { temporaryFolder } from '@/testing/temporary-folder';
import { copyToPostgres } from './copy-to-postgres';
import { databaseIn } from './sqlite/data-folder';

/** An installation as the first release wrote it. */
function released() {
  const folder = temporaryFolder();
  writeFileSync(databaseIn(folder), gunzipSync(readFileSync('db/fixtures/0.1.0.db.gz')));
  return { PROMPTGATE_DATA: folder };
}

const copy = (environ) =>
  copyToPostgres(
    readSettings(environ).database,
    () => {},
    async () => {},
  );

/** A value as SQLite would hold it. */
const plain = (value, like) => (typeof like === 'number' ? Number(value) : value);

test('an installation arrives whole, with its secrets, and goes on from where it was', async () => {
  const source = released();
  await tamper(
    source,
    `WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 600)
     INSERT INTO daily_spend SELECT 'provider ' || (i % 7), 'day ' || i, i / 3.0 FROM n;
     INSERT INTO reservations VALUES (41, 'a', 'day', 1, ''); DELETE FROM reservations`,
  );
  const target = { ...source, DATABASE_URL: await freshPostgres('') };
  const { code, stdout, stderr } = await runCli(['copy-to-postgres'], target);
  expect(code, stderr).toBe(0);
  expect(stdout).toMatch(/^Copied [\d,]+ rows to PostgreSQL at 127.0.0.1:\d+\/test_\w+, .* is intact/);

  // Read by the two drivers alone, and not by the code that copied.
  const file = databaseIn(source.PROMPTGATE_DATA);
  const names = query(
    file,
    "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%'",
  );
  for (const { name } of names) {
    const rows = query(file, `SELECT * FROM ${name}`);
    const numeric = Object.assign(
      {},
      ...rows.map((row) => Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null))),
    );
    const asText = (row) =>
      JSON.stringify(
        Object.keys(numeric).map((key) => (row[key] === null ? null : plain(row[key], numeric[key]))),
      );
    const copied = await queryPostgres(target.DATABASE_URL, `SELECT * FROM ${name}`);
    expect(copied.map(asText).sort(), name).toEqual(rows.map(asText).sort());
  }
  const insert =
    "INSERT INTO reservations (provider, day, usd, expires) VALUES ('a', 'b', 0, '') RETURNING id";
  expect(await queryPostgres(target.DATABASE_URL, insert)).toEqual([{ id: '42' }]);

  const { call } = await startApp({ storage: target });
  expect((await call('POST', '/changes/18/release')).status).toBe(200);
  expect((await call('GET', '/audit/verify')).body.intact).toBe(true);
  await expect(copy(target)).rejects.toThrow('already holds an installation');
  expect(await runCli(['backup', 'unused.db'], target)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('pg_dump'),
  });
});

test('nothing is copied when one value reads back differently', async () => {
  const target = { ...released(), DATABASE_URL: await freshPostgres() };
  await tamper(
    target,
    `CREATE FUNCTION spoil() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN new.comment = new.comment || ' '; RETURN new; END $$;
     CREATE TRIGGER spoils BEFORE INSERT ON reviews FOR EACH ROW WHEN (new.id = 2) EXECUTE FUNCTION spoil()`,
  );
  await expect(copy(target)).rejects.toThrow('The table reviews read back differently');
  await tamper(target, 'DROP TRIGGER spoils ON reviews');
  await copy(target);
});

test('a source that is missing or in use is refused, and so is a missing target', async () => {
  const DATABASE_URL = await freshPostgres();
  await expect(copy({ PROMPTGATE_DATA: temporaryFolder(), DATABASE_URL })).rejects.toThrow('There is no');
  const { storage } = await startApp({ storage: { PROMPTGATE_DATA: temporaryFolder() } });
  await expect(copy({ ...storage, DATABASE_URL })).rejects.toThrow('is in use. Stop the server, then copy');
  await expect(copy(storage)).rejects.toThrow('DATABASE_URL is not set');
});
