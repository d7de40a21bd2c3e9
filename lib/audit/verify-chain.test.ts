import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listAuditEvents } from '@/db/audit-events';
import { rewrite } from '@/testing/databases';
import { runCli } from '@/testing/run-cli';
import { startApp } from '@/testing/start-app';
import { temporaryFolder } from '@/testing/temporary-folder';
import { hashEvent } from './chain';
import { recordEvent } from './record-event';
import { verifyChain } from './verify-chain';

const note = (db, summary) => recordEvent(db, 'system', { action: 'note.made', subject: 'notes', summary });

/** A log of at least `length` events, and the tools of someone who means to change it. */
async function logOf(length) {
  const app = await startApp();
  const { db } = app.services;
  await db.transaction(async () => {
    for (let index = 0; index < length; index++) await note(db, `made note ${index}`);
  });
  const edit = (sql) => rewrite(app.storage, 'audit_events', sql);

  async function forge(sequence, fields) {
    const [event] = await listAuditEvents(db, {}, { order: 'oldest', after: sequence - 1, limit: 1 });
    const hash = hashEvent({ ...event, ...fields });
    const values = Object.entries({ ...fields, hash }).map(([name, value]) => `${name} = '${value}'`);
    await edit(`UPDATE audit_events SET ${values} WHERE sequence = ${sequence}`);
    return hash;
  }
  return { ...app, db, edit, forge };
}

const FIELDS = ['at', 'actor', 'action', 'subject', 'summary', 'details', 'previous_hash', 'hash'];

test.each([
  ...FIELDS.map((field) => [`UPDATE audit_events SET ${field} = 'x' WHERE sequence = 5`, 5, 'altered']),
  ['DELETE FROM audit_events WHERE sequence = 5', 5, 'missing'],
  ['DELETE FROM audit_events WHERE sequence < 3', 1, 'missing'],
  ['UPDATE audit_events SET sequence = 9e18 WHERE sequence = 5', 5, 'missing'],
  ['DELETE FROM audit_events', 1, 'emptied'],
  ['UPDATE audit_events SET sequence = 0 WHERE sequence = 5', 0, 'inserted'],
  [
    `UPDATE audit_events SET sequence = -sequence WHERE sequence IN (5, 6);
     UPDATE audit_events SET sequence = 11 + sequence WHERE sequence < 0`,
    5,
    'altered',
  ],
])('finds %s', async (statement, first_bad_event, word) => {
  const { db, edit } = await logOf(6);
  await edit(statement);
  const found = await verifyChain(db);
  expect(found).toMatchObject({ intact: false, head: null, first_bad_event });
  expect(found.message).toMatch(new RegExp(`^Event ${first_bad_event} .*${word}`));
});

test('finds an event that was replaced together with its hash, even where a batch ends', async () => {
  const { db, forge } = await logOf(600);
  await forge(500, { actor: 'someone@example.com' });
  expect(await verifyChain(db)).toMatchObject({ intact: false, events: 500, first_bad_event: 501 });
});

test.each([
  ['cut off', ({ edit }) => edit('DELETE FROM audit_events WHERE sequence > 5')],
  [
    'rewritten',
    async ({ forge }, last) =>
      forge(last, { previous_hash: await forge(last - 1, { summary: 'did no such thing' }) }),
  ],
])('only an earlier head shows that the tail was %s', async (_, alter) => {
  const log = await logOf(6);
  const { head, events } = await verifyChain(log.db);
  await alter(log, events);
  await note(log.db, 'carried on');
  expect((await verifyChain(log.db)).intact).toBe(true);
  expect(await verifyChain(log.db, head)).toMatchObject({ intact: false, first_bad_event: null });
});

test('an earlier head stays good as the log grows, and other work goes on during a check', async () => {
  const { db, call } = await logOf(1100);
  const { head, events } = await verifyChain(db);
  let checking = true;
  const turn = new Promise((resolve) => setImmediate(() => resolve(checking)));
  await verifyChain(db);
  checking = false;
  expect(await turn).toBe(true);

  const { body } = await call('GET', `/audit/verify?head=${head}`);
  expect(body).toMatchObject({ intact: true, events: events + 1 });
  expect(body.message).toContain(`The earlier head is event ${events}.`);
  expect((await call('GET', '/audit/verify?head=abc')).status).toBe(400);
});

test('the log can still be read when an event has been garbled', async () => {
  const { edit, call } = await logOf(1);
  await edit(`UPDATE audit_events SET details = '{' WHERE sequence = 1`);
  expect((await call('GET', '/audit')).body.events.at(-1).details).toEqual({ unreadable: '{' });
});

const verify = (storage, ...flags) => runCli(['audit', 'verify', ...flags], storage);

test('the command prints the head alone, and fails on a cut or altered log', async () => {
  const { db, storage, edit } = await logOf(6);
  const { head } = await verifyChain(db);
  expect(await verify(storage)).toMatchObject({ code: 0, stdout: `${head}\n` });
  await edit('DELETE FROM audit_events WHERE sequence > 5');
  expect(await verify(storage, '--head', head)).toMatchObject({ code: 1, stdout: '' });
  await edit(`UPDATE audit_events SET actor = 'x' WHERE sequence = 4`);
  expect(await verify(storage)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Event 4 was altered'),
  });
});

test('the command does not make a new log in place of one that is gone', async () => {
  const folder = temporaryFolder();
  const database = join(folder, 'promptgate.db');
  expect((await verify({ PROMPTGATE_DATA: folder })).code).toBe(2);
  expect(existsSync(database)).toBe(false);
  writeFileSync(database, '');
  expect(await verify({ PROMPTGATE_DATA: folder })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('damaged or gone'),
  });
  expect(readFileSync(database)).toHaveLength(0);
});
