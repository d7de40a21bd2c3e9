import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { backUp } from '@/db/sqlite/backup';
import { closing } from '@/db/sqlite/connection';
import { databaseIn, openDataFolder } from '@/db/sqlite/data-folder';
import { restore } from '@/db/sqlite/restore';
import { MIGRATIONS } from '@/lib/server/package-files';
import { runCli } from '../run-cli';
import { temporaryFolder } from '../temporary-folder';
import { fingerprints, install, query } from './installation';

const edit = (file, sql) => closing(new Sqlite(file), (sqlite) => void sqlite.exec(sql));
const refused = (words) => ({
  stdout: '',
  stderr: expect.stringContaining(words),
  code: expect.toBeOneOf([1, 2]),
});
const restoreTo = (folder, backup) => restore(backup, databaseIn(folder), MIGRATIONS, async () => {});

/** Every definition, and every row of every table. */
function contents(file) {
  const objects = query(file, 'SELECT type, name, sql FROM sqlite_master ORDER BY name');
  const rows = objects
    .filter(({ type }) => type === 'table')
    .map(({ name }) => [name, query(file, `SELECT * FROM "${name}"`)]);
  return { objects, version: query(file, 'PRAGMA user_version'), ...Object.fromEntries(rows) };
}

test('a backup is made while serving, and a restore brings back every table', async () => {
  const { serve, environ, database } = await install();
  const server = await serve();
  await server.releaseTips();
  await server.run('Rome');
  const shelf = temporaryFolder();
  const [busy, quiet] = [join(shelf, 'busy.db'), join(shelf, 'quiet.db')];

  let outcome;
  const backingUp = runCli(['backup', busy], environ).then((result) => {
    outcome = result;
  });
  for (let n = 1; !outcome; n++)
    await server.must('POST', '/schemas', { name: `busy-${n}.v1`, schema: { type: 'object' } });
  await backingUp;
  expect(outcome).toMatchObject({ code: 0, stdout: expect.stringContaining('is intact') });
  expect(readdirSync(shelf)).toEqual(['busy.db']);
  expect(statSync(busy).mode & 0o777).toBe(0o600);
  const { schemas, audit_events } = contents(busy);
  const written = schemas.map(({ name }) => name).filter((name) => name.startsWith('busy-'));
  expect(written).not.toEqual([]);
  expect(audit_events.map(({ subject }) => subject).filter((name) => name.startsWith('busy-'))).toEqual(
    written,
  );

  const [inUse, exists] = await Promise.all([
    runCli(['restore', busy], environ),
    runCli(['backup', database], environ),
  ]);
  expect(inUse).toMatchObject(refused('is in use. Stop the server'));
  expect(exists).toMatchObject(refused('exists already'));

  // A killed server leaves its log, which must be neither lost nor played into the restored file.
  await server.must('POST', '/schemas', { name: 'last.v1', schema: { type: 'object' } });
  await server.stop('SIGKILL');
  for (const suffix of ['', '-wal']) cpSync(database + suffix, join(shelf, `raw.db${suffix}`));
  const { stdout } = await runCli(['restore', busy], environ);
  expect(contents(database)).toEqual(contents(busy));
  const kept = /kept as (.*)\.$/m.exec(stdout)[1];
  const original = contents(kept);
  expect(original.schemas.at(-1).name).toBe('last.v1');

  backUp(kept, quiet);
  for (const backup of [quiet, join(shelf, 'raw.db')]) {
    const fresh = join(temporaryFolder(), 'new');
    expect(await restoreTo(fresh, backup)).toBeNull();
    expect(readdirSync(fresh)).toEqual(['promptgate.db']);
    expect(contents(databaseIn(fresh))).toEqual(original);
  }

  edit(
    quiet,
    'DROP TABLE audit_events; CREATE TABLE audit_events (sequence, at, actor, action, subject, summary, details, previous_hash, hash)',
  );
  expect(await runCli(['restore', quiet], environ)).toMatchObject(refused('is broken'));
  expect(contents(database)).toEqual(contents(busy));
});

test.for([
  ['text', (file) => writeFileSync(file, 'not a database, though long enough to have a header'.repeat(9))],
  ['nothing', (file) => writeFileSync(file, '')],
  ['half a database', (file) => writeFileSync(file, readFileSync(file).subarray(0, 40_000))],
  ['a ruined page', (file) => writeFileSync(file, readFileSync(file).fill(7, 8192, 12_288))],
])('a file that holds %s is not backed up or restored, but can be replaced', async ([, spoil]) => {
  const [good, bad, shelf] = [await install(), await install(), temporaryFolder()];
  spoil(bad.database);
  const before = fingerprints(good.folder);
  await expect(restoreTo(good.folder, bad.database)).rejects.toThrow('is damaged');
  expect(fingerprints(good.folder)).toEqual(before);
  expect(() => backUp(bad.database, join(shelf, 'copy.db'))).toThrow('is damaged');
  expect(readdirSync(shelf)).toEqual([]);

  expect(existsSync(await restoreTo(bad.folder, good.database))).toBe(true);
  expect(contents(bad.database)).toEqual(contents(good.database));
});

test('a migration waits for a backup of an existing database', async () => {
  const [folder, older] = [temporaryFolder(), temporaryFolder()];
  cpSync(MIGRATIONS, older, { recursive: true });
  const journalFile = join(older, 'meta', '_journal.json');
  const journal = JSON.parse(readFileSync(journalFile, 'utf8'));
  writeFileSync(journalFile, JSON.stringify({ ...journal, entries: journal.entries.slice(0, 2) }));
  const database = databaseIn(folder);
  await openDataFolder(folder, older).close();
  expect(readdirSync(folder)).toEqual(['promptgate.db']);
  edit(database, "INSERT INTO schemas VALUES ('kept.v1', '{}', '2026-01-01')");
  const before = contents(database);

  const blocked = temporaryFolder();
  cpSync(database, databaseIn(blocked));
  writeFileSync(join(blocked, 'backups'), '');
  expect(() => openDataFolder(blocked, MIGRATIONS)).toThrow(/The backup .* could not be written/);
  expect(contents(databaseIn(blocked))).toEqual(before);

  await openDataFolder(folder, MIGRATIONS).close();
  expect(contents(database).version).toEqual([{ user_version: journal.entries.length }]);
  expect(contents(join(folder, 'backups', 'before-migration-2.db'))).toEqual(before);
});

test("a newer release's database is refused, and left as it was byte for byte", async () => {
  const { folder, database, environ } = await install();
  edit(database, 'PRAGMA user_version = 9999; PRAGMA journal_mode = DELETE');
  const before = fingerprints(folder);
  const elsewhere = temporaryFolder();
  const results = await Promise.all([
    runCli(['serve'], environ),
    runCli(['user', 'add', 'new@example.com', '--role', 'viewer'], environ),
    runCli(['backup', join(elsewhere, 'copy.db')], environ),
  ]);
  for (const result of results) expect(result).toMatchObject(refused('newer Promptgate'));
  await expect(restoreTo(elsewhere, database)).rejects.toThrow(`${database} was written by a newer`);
  expect(fingerprints(folder)).toEqual(before);
  expect(readdirSync(elsewhere)).toEqual([]);

  // As a crash leaves it: the version is only in the log.
  closing(new Sqlite(databaseIn(temporaryFolder())), (sqlite) => {
    sqlite.exec('PRAGMA journal_mode = WAL; PRAGMA user_version = 9999');
    for (const suffix of ['', '-wal']) cpSync(sqlite.name + suffix, databaseIn(elsewhere) + suffix);
  });
  const crashed = fingerprints(elsewhere);
  expect(() => openDataFolder(elsewhere, MIGRATIONS)).toThrow('newer Promptgate');
  expect(fingerprints(elsewhere)).toEqual(expect.arrayContaining(crashed));
});
