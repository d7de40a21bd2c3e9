import { expect, test } from 'vitest';
import { DRAFT, TIP_SCHEMA } from '@/testing/samples';
import { startApp } from '@/testing/start-app';

async function startDraft(fields = {}) {
  const app = await startApp();
  const [author, other] = [await app.as('author'), await app.as('author')];
  const { body } = await author.call('POST', '/changes', { ...DRAFT, ...fields });
  return { app, author, other, path: `/changes/${body.id}` };
}

const pathsOf = (answer) => answer.body.details.map((problem) => problem.path);

test('metadata that does not conform is refused field by field', async () => {
  const { call } = await startApp();
  const faults = {
    agent: 'Travel Team',
    version: '1.0',
    user_template: 'Hello {{first name}}',
    token_budget: 0,
    model_target: 'two words',
    owner: ' ',
    changelog: undefined,
    last_tested: '2026-01-01',
  };
  const answer = await call('POST', '/changes', { ...DRAFT, ...faults });
  expect([answer.status, pathsOf(answer)]).toEqual([400, Object.keys(faults)]);
});

test.each([
  [{ schema_ref: 'missing.v1' }, 400, 'schema_ref'],
  [{ new_schema: TIP_SCHEMA }, 400, 'schema_ref'],
  [{ schema_ref: 'summary.v1', new_schema: TIP_SCHEMA }, 400, 'schema_ref'],
  [{ schema_ref: 'tip.v1', new_schema: { type: 'text' } }, 400, 'new_schema'],
  [{ input_schema: { type: 'string' } }, 400, 'input_schema'],
  [{ agent: 'summarizer', variant: 'article' }, 409, 'version'],
])('%j is refused when a draft is opened and when it is edited', async (fields, status, field) => {
  const { author, path } = await startDraft();
  for (const answer of [
    await author.call('POST', '/changes', { ...DRAFT, ...fields }),
    await author.call('PATCH', path, fields),
  ]) {
    expect([answer.status, pathsOf(answer)[0]]).toEqual([status, field]);
  }
});

test('an edit changes only the fields that it names', async () => {
  const own = { enforcement: 'anchor', schema_ref: 'tip.v1', new_schema: TIP_SCHEMA, max_output_tokens: 50 };
  const { author, path } = await startDraft(own);
  const { body } = await author.call('PATCH', path, { system: 'Changed.' });
  expect(body).toMatchObject({
    ...DRAFT,
    ...own,
    schema: TIP_SCHEMA,
    system: 'Changed.',
    revision: 2,
    editors: [],
  });
});

test('of two people who edit one revision, the second is told and overwrites nothing', async () => {
  const { author, other, path } = await startDraft();
  const [first, second] = await Promise.all([
    other.call('PATCH', path, { system: 'First.', revision: 1 }),
    author.call('PATCH', path, { system: 'Second.', revision: 1 }),
  ]);

  expect([first.status, second.status]).toEqual([200, 409]);
  expect(second.body.message).toContain(other.actor.name);
  expect((await author.call('GET', path)).body).toMatchObject({
    system: 'First.',
    editors: [{ id: other.actor.id }],
  });
});

test('an edit that changes nothing makes nobody an editor', async () => {
  const { other, path } = await startDraft();
  expect((await other.call('PATCH', path, { system: DRAFT.system })).body).toMatchObject({
    revision: 1,
    editors: [],
  });
});

test('only its author or a reviewer closes a draft, which then stays readable and fixed', async () => {
  const { author, other, path } = await startDraft();
  expect((await other.call('POST', `${path}/close`)).status).toBe(403);
  expect((await author.call('POST', `${path}/close`)).body).toMatchObject({ ...DRAFT, status: 'closed' });
  expect((await author.call('PATCH', path, { system: 'Late.' })).status).toBe(409);
  expect((await other.call('GET', '/changes?status=open')).body.changes).toEqual([]);
});
