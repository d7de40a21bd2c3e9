import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lastAuditEvent } from '@/db/audit-events';
import { draftSchema } from '@/lib/gate/changes/draft';
import { failInserts, onPostgres } from '@/testing/databases';
import { exported, include, LANGFUSE_EXPORT, PRIORITY_SCHEMA } from '@/testing/langfuse-export';
import { startApp } from '@/testing/start-app';

async function start() {
  const app = await startApp();
  const { call } = await app.as('author');
  const post =
    (path) =>
    (rows, query = '', init = {}) =>
      call('POST', `${path}?filename=p.json&${query}`, rows, init);
  const changes = async () => (await call('GET', '/changes')).body.changes;
  return {
    ...app,
    call,
    changes,
    preview: post('/imports/langfuse/preview'),
    apply: post('/imports/langfuse'),
  };
}

const outcomes = ({ body }) => body.prompts.map(({ prompt, outcome }) => `${prompt} ${outcome}`);

test('a preview writes nothing, and the import opens the drafts that it promised, once', async () => {
  const { preview, apply, call, changes, services } = await start();
  const before = await lastAuditEvent(services.db);
  const { prompts } = (await preview(LANGFUSE_EXPORT)).body;
  expect(await lastAuditEvent(services.db)).toEqual(before);
  const [critic, triage] = prompts;
  expect(critic.message).toBe('Version 3, labelled production.');
  expect(JSON.stringify(critic.notes)).toMatch(
    /2 other versions \(4, 2\).*experiment.*film.*movie-critic\/default/,
  );
  expect(triage.message).toContain('the newest');
  expect(JSON.stringify(triage.notes)).toMatch(/history.*temperature.*ticket_text.*no provider here/);

  const both = await Promise.all([apply(LANGFUSE_EXPORT), apply(LANGFUSE_EXPORT)]);
  const [first, second] = both.map(({ body }) => body.prompts);
  expect(first).toEqual(prompts.map((entry) => ({ ...entry, change: expect.any(Number) })));
  expect(second.map(({ outcome, change }) => [outcome, change])).toEqual(
    first.map(({ change }) => ['unchanged', change]),
  );
  expect(await changes()).toHaveLength(3);
  expect((await call('GET', `/changes/${first[1].change}`)).body).toMatchObject({
    status: 'open',
    system: 'You sort tickets. Be brief and kind.',
    user_template: '{{ticket_text}}',
    model_target: 'claude-haiku-4-5',
    max_output_tokens: 300,
    schema_ref: 'support.tickets-triage.v1',
    new_schema: PRIORITY_SCHEMA,
  });
  expect((await call('GET', '/resolve/shared/dev/tone/latest')).status).toBe(404);

  await call('POST', `/changes/${first[2].change}/close`);
  expect(outcomes(await apply(LANGFUSE_EXPORT)).at(-1)).toBe('shared/tone new');
});

test('a prompt that exists is left alone until an update is asked for', async () => {
  const { apply, changes } = await start();
  const rows = [exported('summarizer/article', 'Shorten {{article}}')];
  expect(outcomes(await apply(rows))).toEqual(['summarizer/article exists']);
  expect(await changes()).toEqual([]);
  const [entry] = (await apply(rows, 'update=true')).body.prompts;
  expect(entry).toMatchObject({ outcome: 'update', message: expect.stringContaining('a draft of 2.0.0') });
  expect(outcomes(await apply(rows, 'update=true'))).toEqual(['summarizer/article unchanged']);
});

test('names that collide are kept apart, in one file and across files', async () => {
  const { apply } = await start();
  const run = async (...names) => outcomes(await apply(names.map((name) => exported(name, `I am ${name}`))));
  const spare = expect.stringMatching(/^a\/b-[\da-f]{8} new$/);
  const [capitals, exact] = await run('A/B', 'a/b');
  expect([capitals, exact]).toEqual([spare, 'a/b new']);
  expect(await run('A/b', 'A/B')).toEqual([capitals.replace('new', 'unchanged'), spare]);
});

test('it is all or nothing, unless refused prompts are skipped on request', async () => {
  const { apply, changes, storage } = await start();
  const rows = [...LANGFUSE_EXPORT, exported('z', include('z'))];
  expect((await apply(rows)).body).toMatchObject({ code: 'validation_error', details: [{ path: '"z"' }] });
  const mend = await failInserts(storage, 'changes', "new.agent = 'shared'");
  expect((await apply(rows, 'skip_refused=true')).status).toBe(500);
  expect(await changes()).toEqual([]);
  await mend();
  expect(outcomes(await apply(rows, 'skip_refused=true')).slice(2)).toEqual([
    'shared/tone new',
    'z/default refused',
  ]);
});

test('UTF-16 and Windows-1252 read as UTF-8 does, and deep nesting is refused', async () => {
  const { preview } = await start();
  const send = (body) => preview(undefined, '', { body });
  const text = JSON.stringify([exported('Café', 'Olé')]);
  expect((await send(Buffer.from(`\ufeff${text}`, 'utf16le'))).body).toEqual((await send(text)).body);
  expect((await send(Buffer.from(text, 'latin1'))).body).toEqual((await send(text)).body);
  const deep = `${'{"items":'.repeat(50_000)}{}${'}'.repeat(50_000)}`;
  const { body } = await send(`[{"name": "a/b", "prompt": "Hi", "config": {"schema": ${deep}}}]`);
  expect(body.message).toContain('levels deep');
});

// It is about the reader, which is the same on both databases.
test.skipIf(onPostgres())(
  'any file gives drafts that POST /changes takes, or a validation error',
  {
    timeout: 60_000,
  },
  async () => {
    const { apply, call } = await start();
    const bits = [
      '{{',
      '}}',
      '{',
      '}',
      '\\',
      '#',
      '/',
      '!',
      ' ',
      '\n',
      'a',
      '-',
      '1',
      'é',
      '\ud800',
      include('a'),
    ];
    const text = fc.array(fc.constantFrom(...bits), { maxLength: 12 }).map((parts) => parts.join(''));
    const message = fc.record({
      role: fc.constantFrom('system', 'user', 'assistant', 'tool'),
      content: text,
    });
    const value = fc.oneof(fc.jsonValue(), fc.constantFrom(PRIORITY_SCHEMA, { enum: [] }, 'gpt', 5));
    const row = fc.record({
      name: fc.oneof(fc.constantFrom('a', 'A', '__proto__'), text, fc.string({ unit: 'binary' })),
      prompt: fc.oneof(text, fc.array(fc.oneof(message, message, fc.jsonValue()))),
      config: fc.dictionary(fc.constantFrom('model', 'max_tokens', 'schema', 'constructor'), value),
    });
    const rows = fc.array(row, { maxLength: 3 });
    let drafts = 0;
    await fc.assert(
      fc.asyncProperty(fc.oneof(rows, rows, rows, fc.json()), async (file) => {
        const { status, body } = await apply(file, 'update=true&skip_refused=true');
        if (status !== 200) return void expect(body.code).toBe('validation_error');
        for (const { change } of body.prompts.filter((entry) => entry.change)) {
          const stored = (await call('GET', `/changes/${change}`)).body;
          const draft = Object.fromEntries(Object.keys(draftSchema.shape).map((key) => [key, stored[key]]));
          expect((await call('POST', '/changes', draft)).status).toBe(201);
          drafts++;
        }
      }),
    );
    expect(drafts).toBeGreaterThan(50);
  },
);
