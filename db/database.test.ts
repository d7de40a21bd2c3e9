import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { freshStorage, openStorage } from '@/testing/databases';
import { insertAuditEvent, listAuditEvents } from './audit-events';
import { readInstanceValue, writeInstanceValue } from './instance-values';
import { listFilterValues, savePromptEntry, searchPrompts } from './prompt-index';
import { findSchema, insertSchema } from './schemas';

const open = async () => openStorage(await freshStorage());

const row = (name, schema = {}) => ({ name, schema, created: '2026-01-01T00:00:00.000Z' });

function gate() {
  let release;
  const passed = new Promise((resolve) => {
    release = resolve;
  });
  return { passed, release };
}

test('a transaction that fails after an await leaves nothing behind', async () => {
  const db = await open();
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
  const db = await open();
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
  const db = await open();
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
  const db = await open();
  await insertSchema(db, row('a', { properties: { reasoning: {}, answer: {} } }));
  expect(Object.keys((await findSchema(db, 'a')).schema.properties)).toEqual(['reasoning', 'answer']);
});

test('nothing of a transaction stays when a failure inside it is swallowed and it then throws', async () => {
  const db = await open();
  await insertSchema(db, row('taken'));
  const careless = db.transaction(async () => {
    await insertSchema(db, row('a'));
    await insertSchema(db, row('taken')).catch(() => undefined);
    await insertSchema(db, row('taken'));
  });
  await expect(careless).rejects.toThrow();
  expect(await findSchema(db, 'a')).toBeUndefined();
  await insertSchema(db, row('next'));
});

test('any text comes back as it was written', async () => {
  const db = await open();
  const awkward = fc.constantFrom('\0', '\uffff', '0', '\\', "'", '$1', '?', '\r\n', 'é', '😀');
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: awkward }), async (text) => {
      await writeInstanceValue(db, 'url', text);
      expect(await readInstanceValue(db, 'url')).toBe(text);
    }),
    { numRuns: 60 },
  );
  await insertSchema(db, row('a', { const: '\0 \uffff0 \ud800' }));
  expect((await findSchema(db, 'a')).schema).toEqual({ const: '\0 \uffff0 \ud800' });
});

test('text sorts by its bytes, and a search takes every character literally', async () => {
  const db = await open();
  const owners = ['Zed', 'a-b', 'a0', 'ab', 'Éa'];
  for (const [index, owner] of owners.toReversed().entries()) {
    const search_text = ['100%', 'a_b', 'x\0y', 'c:\\d!', 'other'][index];
    await savePromptEntry(db, { agent: 'a', variant: `v${index}`, owner, model_target: '*', search_text });
  }
  expect(await listFilterValues(db, 'owner')).toEqual(owners);
  for (const word of ['%', '_', '\\', '!']) {
    expect((await searchPrompts(db, { words: [word] }, { limit: 9, offset: 0 })).total, word).toBe(1);
  }
});

test('the audit log is searched without regard to the case of ASCII, and cannot be rewritten', async () => {
  const db = await open();
  const fields = { at: '', actor: 'system', subject: '', details: '{}', previous_hash: '', hash: '' };
  await insertAuditEvent(db, { ...fields, sequence: 1, action: 'note.made', summary: 'Thanked Émile' });
  const count = async (filter) => (await listAuditEvents(db, filter, { order: 'oldest', limit: 9 })).length;
  expect(await count({ words: ['THANKED', 'Émile'], action: 'Note' })).toBe(1);

  const { auditEvents } = db.tables;
  await expect(db.orm.update(auditEvents).set({ summary: '' })).rejects.toThrow();
  await expect(db.orm.delete(auditEvents)).rejects.toThrow();
  expect(await count({ words: ['thanked'] })).toBe(1);
});

test('an announcement is heard in every process once it is committed, and never if it is rolled back', async () => {
  const storage = await freshStorage();
  const [here, there] = [await openStorage(storage), await openStorage(storage)];
  const [heardHere, heardThere] = [vi.fn(), vi.fn()];
  here.listen('library', heardHere);
  there.listen('library', heardThere);

  const undone = here.transaction(async () => {
    await here.announce('library');
    throw new Error('stop');
  });
  await expect(undone).rejects.toThrow('stop');
  await here.transaction(async () => {
    await insertSchema(here, row('a'));
    await here.announce('library');
    expect(heardHere).not.toHaveBeenCalled();
    expect(heardThere).not.toHaveBeenCalled();
  });
  expect(heardHere).toHaveBeenCalled();
  await vi.waitFor(() => expect(heardThere).toHaveBeenCalledOnce(), 10_000);
});
