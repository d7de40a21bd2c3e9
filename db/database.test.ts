import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '@/testing/temporary-folder';
import { openDatabase } from './database';
import { findSchema, insertSchema } from './schemas';

function open(file = join(temporaryFolder(), 'test.db')) {
  const db = openDatabase(file, 'drizzle');
  onTestFinished(() => db.close());
  return db;
}

const row = (name, schema = {}) => ({ name, schema, created: '2026-01-01T00:00:00.000Z' });

function gate() {
  let release;
  const passed = new Promise((resolve) => {
    release = resolve;
  });
  return { passed, release };
}

test('a transaction that fails after an await leaves nothing behind', async () => {
  const db = open();
  const failing = db.transaction(async () => {
    await insertSchema(db, row('a'));
    await sleep(1);
    await db.transaction(() => insertSchema(db, row('nested')));
    throw new Error('stop');
  });
  await expect(failing).rejects.toThrow('stop');
  expect(await findSchema(db, 'a')).toBeUndefined();
  expect(await findSchema(db, 'nested')).toBeUndefined();
});

test('no reader sees a row before it is committed', async () => {
  const db = open();
  const [written, read] = [gate(), gate()];
  const writing = db.transaction(async () => {
    await insertSchema(db, row('a'));
    expect(await findSchema(db, 'a')).toBeDefined();
    written.release();
    await read.passed;
  });
  await written.passed;
  expect(await findSchema(db, 'a')).toBeUndefined();
  read.release();
  await writing;
  expect(await findSchema(db, 'a')).toBeDefined();
});

test("a write made during another's transaction survives its rollback", async () => {
  const db = open();
  const [begun, queued] = [gate(), gate()];
  const failing = db.transaction(async () => {
    begun.release();
    await queued.passed;
    throw new Error('stop');
  });
  await begun.passed;
  const outside = insertSchema(db, row('kept'));
  await sleep(1);
  queued.release();
  await expect(failing).rejects.toThrow('stop');
  await outside;
  expect(await findSchema(db, 'kept')).toBeDefined();
});

test("the order of a schema's keys survives storage", async () => {
  const db = open();
  await insertSchema(db, row('a', { properties: { reasoning: {}, answer: {} } }));
  expect(Object.keys((await findSchema(db, 'a')).schema.properties)).toEqual(['reasoning', 'answer']);
});

test('a database from a newer release is refused', () => {
  const file = join(temporaryFolder(), 'test.db');
  const newer = new Sqlite(file);
  newer.pragma('user_version = 9999');
  newer.close();
  expect(() => openDatabase(file, 'drizzle')).toThrow('newer Promptgate');
});
