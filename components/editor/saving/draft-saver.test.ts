import { afterEach, expect, test, vi } from 'vitest';
import { startApp } from '@/testing/start-app';
import { DraftSaver } from './draft-saver';
import { heldFields, problemsOf, unsavedFields } from './draft-state';

afterEach(() => vi.unstubAllGlobals());

/** A saver whose calls reach the real API, and a second author of the same draft. */
async function openDraft(content = {}) {
  const app = await startApp();
  const [me, other] = [await app.as('author'), await app.as('reviewer')];
  const { body: change } = await me.call('POST', '/changes', {
    ...{ agent: 'support', variant: 'reply', version: '1.0.0', owner: 'Support', changelog: 'First.' },
    ...{ system: 'Be brief.', user_template: '{{text}}', model_target: '*', token_budget: 100, ...content },
  });
  const network = { fault: null, patches: [] };
  vi.stubGlobal('fetch', async (url, { method, body }) => {
    if (network.fault === 'down') throw new TypeError('Failed to fetch');
    if (body) network.patches.push(JSON.parse(body));
    const answer = await app.api.request(url, {
      method,
      body,
      headers: { authorization: `Bearer ${me.token}` },
    });
    if (network.fault === 'answer lost') throw new TypeError('Failed to fetch');
    return answer;
  });
  const path = `/changes/${change.id}`;
  const stored = async () => (await me.call('GET', path)).body;
  return { saver: new DraftSaver(change), network, other, path, stored };
}

test('sends only what changed, one save at a time, and leaves the text as typed', async () => {
  const { saver, network } = await openDraft();
  saver.edit('changelog', 'Shorter ');
  const first = saver.save();
  await Promise.resolve();
  saver.edit('input_schema', '{"type":  "object"}');
  await Promise.all([first, saver.save(), saver.save()]);

  expect(network.patches).toEqual([
    { revision: 1, changelog: 'Shorter' },
    { revision: 2, input_schema: { type: 'object' } },
  ]);
  expect(saver.read().form).toMatchObject({ changelog: 'Shorter ', input_schema: '{"type":  "object"}' });
  expect(unsavedFields(saver.read())).toEqual([]);
});

test.each([
  ['user_template', '{{a b}}', 'user_template'],
  ['token_budget', 'many', 'token_budget'],
  ['examples', [{ user: 'Hello', assistant: '' }], 'examples.0.assistant'],
  ['input_schema', '{"type": ', 'input_schema'],
  ['input_schema', '{"type": "array"}', 'input_schema'],
  ['output', { name: 'summary.v1', text: '{"type": "object"}' }, 'schema_ref'],
])('a refused %s keeps its text and holds back nothing else', async (field, value, path) => {
  const { saver, stored } = await openDraft();
  saver.edit(field, value);
  saver.edit('owner', 'Billing');
  await saver.save();

  expect(await stored()).toMatchObject({ owner: 'Billing', revision: 2 });
  expect(saver.read().form[field]).toEqual(value);
  expect(heldFields(saver.read())).toEqual([field]);
  expect(problemsOf(saver.read(), field)).toMatchObject([{ path }]);
});

test('a version that is taken is a fault of that field, not a conflict between people', async () => {
  const { saver } = await openDraft({ agent: 'summarizer', variant: 'article', version: '9.0.0' });
  saver.edit('version', '1.0.0');
  await saver.save();
  expect(saver.read()).toMatchObject({ conflicts: {}, refused: { version: [{ path: 'version' }] } });
});

test('a schema name that was taken meanwhile holds back no other field', async () => {
  const { saver, other, stored } = await openDraft({
    schema_ref: 'reply.v1',
    new_schema: { type: 'string' },
  });
  await other.call('POST', '/schemas', { name: 'reply.v1', schema: { type: 'object' } });
  saver.edit('input_schema', '{"type": "object"}');
  saver.edit('owner', 'Billing');
  await saver.save();
  expect(await stored()).toMatchObject({ owner: 'Billing', input_schema: { type: 'object' } });

  saver.edit('output', { name: 'reply.v2', text: '{"type": "string"}' });
  await saver.save();
  expect(await stored()).toMatchObject({ schema_ref: 'reply.v2', input_schema: { type: 'object' } });
});

test.each([
  ['mine', 'Mine.'],
  ['theirs', 'Theirs.'],
])('merges other fields, and holds a shared one until %s is chosen', async (whose, system) => {
  const { saver, other, path, stored } = await openDraft();
  await other.call('PATCH', path, { system: 'Theirs.', owner: 'Billing' });
  saver.edit('system', 'Mine.');
  saver.edit('changelog', 'Second.');
  await saver.save();

  expect(await stored()).toMatchObject({ system: 'Theirs.', owner: 'Billing', changelog: 'Second.' });
  expect(saver.read().form).toMatchObject({ system: 'Mine.', owner: 'Billing' });
  expect(saver.read().conflicts).toEqual({ system: other.actor.name });
  expect(saver.read().arrival).toEqual({ by: other.actor.name, fields: ['owner'] });

  saver.choose('system', whose);
  await saver.save();
  expect((await stored()).system).toBe(system);
  expect(saver.read().form.system).toBe(system);
  expect(saver.read().conflicts).toEqual({});
});

test.each(['down', 'answer lost'])('text outlives a failure (%s), with no false conflict', async (fault) => {
  const { saver, network, stored } = await openDraft();
  network.fault = fault;
  saver.edit('system', 'One.');
  await saver.save();
  expect(saver.read().failure).toMatchObject({ code: 'unreachable' });

  network.fault = null;
  saver.edit('system', 'One. Two.');
  await saver.save();
  expect((await stored()).system).toBe('One. Two.');
  expect(saver.read().failure).toBeUndefined();
});

test('an edit that is taken back after its answer was lost is taken back on the server too', async () => {
  const { saver, network, stored } = await openDraft();
  network.fault = 'answer lost';
  saver.edit('system', 'One.');
  await saver.save();

  network.fault = null;
  saver.edit('system', 'Be brief.');
  await saver.save();
  expect((await stored()).system).toBe('Be brief.');
});

test('a draft that was closed meanwhile keeps the unsaved text', async () => {
  const { saver, other, path } = await openDraft();
  await other.call('POST', `${path}/close`);
  saver.edit('system', 'Too late.');
  await saver.save();
  expect(saver.read()).toMatchObject({ change: { status: 'closed' }, form: { system: 'Too late.' } });
  expect(saver.read().failure).toBeUndefined();
});
