import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { insertSchema } from '@/db/schemas';
import { ARTICLE } from '../samples';
import { startApp } from '../start-app';
import { hasProgram, install, query } from './installation';

const RESOLVE = '/resolve/summarizer/prod/article/latest';
const schema = (name, size = 1) => ({ name, schema: { type: 'object', description: 'x'.repeat(size) } });
const refusal = (cause) => ({
  status: 503,
  body: { code: 'unavailable', message: expect.stringContaining(cause) },
});

/** Under a soft limit on file size, the system refuses each write past that offset, as a full disk would. */
const limitFiles = (pid, bytes) => execFileSync('prlimit', [`--pid=${pid}`, `--fsize=${bytes}:`]);
const startLimited = (bytes) => `
  import { execFileSync } from 'node:child_process';
  execFileSync('prlimit', ['--pid=' + process.pid, '--fsize=${bytes}:']);`;
const logTo = (file) => `
  import { closeSync, openSync } from 'node:fs';
  closeSync(2);
  openSync(${JSON.stringify(file)}, 'a');`;

test.runIf(hasProgram('prlimit'))(
  'a server whose disk takes no writes serves, says so, and recovers',
  async () => {
    const { serve, folder, database } = await install();
    const log = join(folder, 'server.log');
    let server = await serve({}, logTo(log));
    await server.releaseTips();
    const id = await server.approvedDraft('food');

    limitFiles(server.pid, 0);
    expect(await server.call('POST', `/changes/${id}/release`)).toMatchObject(refusal('disk is full'));
    expect((await server.call('GET', '/resolve/travel/dev/food/latest')).status).toBe(404);
    expect((await server.call('GET', RESOLVE)).status).toBe(200);
    expect((await server.call('GET', RESOLVE, undefined, { token: 'wrong' })).status).toBe(401);
    const { body: run } = await server.run('Rome');
    expect(run).toMatchObject({ status: 'ok', result: { text: 'Walk around Rome.' } });
    await server.must('POST', '/summarize', { article_text: ARTICLE, engine: 'offline' });

    limitFiles(server.pid, 'unlimited');
    await server.must('POST', `/changes/${id}/release`);
    const recorded = () => query(database, 'SELECT request_id FROM requests');
    await expect.poll(recorded, { timeout: 20_000 }).toContainEqual({ request_id: run.request_id });
    await server.run('Oslo');
    expect(readFileSync(log, 'utf8')).not.toContain(run.request_id);
    await server.stop('SIGKILL');

    await expect(serve({}, startLimited(0))).rejects.toThrow(
      /PROMPTGATE_DATA: .* is on a full or read-only disk/,
    );

    // Room for SQLite's index of the log, but not to add to the log.
    server = await serve({}, startLimited(64 * 1024));
    expect(server.output()).toContain('Serving what is stored');
    expect((await server.call('GET', '/resolve/travel/dev/food/latest')).status).toBe(200);
    expect(await server.call('POST', '/schemas', schema('late.v1'))).toMatchObject(refusal('disk is full'));
    limitFiles(server.pid, 'unlimited');
    await server.must('POST', '/schemas', schema('late.v1'));
    expect(await server.must('GET', '/audit/verify')).toMatchObject({ intact: true });
  },
);

const setOnWriter = (db, pragma) => db.transaction(() => db.orm.run(sql.raw(`PRAGMA ${pragma}`)));

test.for([
  ['max_page_count = 1', 'its disk is full.'],
  ['query_only = ON', 'is read-only.'],
])("SQLite's own refusal under %s is explained", async ([pragma, cause]) => {
  const { services, call, logs } = await startApp();
  await call('GET', RESOLVE);
  await setOnWriter(services.db, pragma);
  expect(await call('POST', '/schemas', schema('big.v1', 150_000))).toMatchObject(refusal(cause));
  expect(logs).toContainEqual(expect.objectContaining({ level: 'error', code: 'unavailable' }));
  expect((await call('GET', RESOLVE)).status).toBe(200);
});

test('nothing more is written in a transaction that SQLite has given up', async () => {
  const { db } = (await startApp()).services;
  const insert = (name, size) => insertSchema(db, { ...schema(name, size), created: '2026-01-01' });
  await setOnWriter(db, 'max_page_count = 1');
  const careless = db.transaction(async () => {
    await insert('big.v1', 500_000).catch(() => undefined);
    await insert('half.v1');
  });
  await expect(careless).rejects.toThrow();
  expect(await db.orm.all(sql`SELECT name FROM schemas WHERE name = 'half.v1'`)).toEqual([]);
});
