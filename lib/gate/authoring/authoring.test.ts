import { expect, test } from 'vitest';
import { DRAFT } from '@/testing/samples';
import { startApp } from '@/testing/start-app';

const HANDOFF = { summary: 'Checkout fails.', next_agent: 'technical', priority: 'high', open_questions: [] };

async function startFrom(starterId) {
  const app = await startApp({ model: true });
  const { draft, sample_input: input } = app.services.starters.find((starter) => starter.id === starterId);
  const { id } = (await app.call('POST', '/changes', { ...draft, owner: 'team' })).body;
  const post = async (action) => (await app.call('POST', `/changes/${id}/${action}`, { input })).body;
  return { ...app, post };
}

test.each([
  [
    'field-extraction',
    { json: { vendor: null, invoice_number: '00417', due_date: '2027-03-15', total: 1200, currency: 'EUR' } },
  ],
  ['ticket-classification', { text: 'billing' }],
  ['code-review', { text: 'Looks fine.\nRESULT:\n{"findings": [], "verdict": "approve"}' }],
  ['agent-handoff', { json: { ...HANDOFF, reason: 'Orders are being lost.' } }],
])('the starting point %s meets its checklist, and sends what its preview shows', async (id, reply) => {
  const { post, mock } = await startFrom(id);
  mock.reply(reply);
  const { checklist, preview } = await post('inspect');
  const { envelope, raw } = await post('playground');

  expect(checklist.filter((item) => item.advice)).toEqual([]);
  expect([envelope.status, raw]).toEqual(['ok', reply.text ?? JSON.stringify(reply.json)]);
  expect(mock.requests).toMatchObject([
    { system: preview.system, messages: preview.messages, rejected: null },
  ]);
});

test('a handoff of high priority needs a reason', async () => {
  const { post, mock } = await startFrom('agent-handoff');
  mock.reply({ json: HANDOFF });
  expect((await post('playground')).envelope).toMatchObject({
    status: 'invalid_output',
    details: [{ path: '/reason' }],
  });
});

test('without a usable input, the preview shows the variables by name', async () => {
  const { call } = await startApp();
  const { id } = (await call('POST', '/changes', DRAFT)).body;
  expect((await call('POST', `/changes/${id}/inspect`)).body).toMatchObject({
    preview: { messages: [{ content: DRAFT.user_template }], input_problem: expect.stringContaining('city') },
    bump: null,
  });
});

test.each([
  [{ user_template: '{{article_text}}' }, 'patch', null],
  [{ user_template: '{{article_text}} in {{language}}' }, 'major', expect.stringContaining('Use 2.0.0')],
  [{ user_template: '{{article_text}}', schema_ref: null }, 'major', expect.stringContaining('MAJOR')],
])('a summarizer draft with %j needs a %s bump', async (fields, required, problem) => {
  const { call } = await startApp();
  const draft = {
    ...DRAFT,
    agent: 'summarizer',
    variant: 'article',
    version: '1.0.1',
    schema_ref: 'summary.v1',
  };
  const { id } = (await call('POST', '/changes', { ...draft, ...fields })).body;
  expect((await call('POST', `/changes/${id}/inspect`)).body.bump).toMatchObject({
    base: '1.0.0',
    required,
    problem,
  });
});
