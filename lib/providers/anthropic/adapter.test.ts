import { afterAll, beforeEach, expect, it } from 'vitest';
import { MODELS } from '@/lib/providers/catalog';
import summarySchema from '@/prompts/_schemas/summary.v1.json';
import { MOCK_KEY, startMockProvider } from '@/testing/mock-provider';
import { anthropicAdapter } from './adapter';

const mock = await startMockProvider();
afterAll(() => mock.close());
beforeEach(() => mock.reset());

const user = { role: 'user', content: 'Hello' };
const outputSchema = { name: 'summary.v1', schema: summarySchema };
const served = MODELS.filter(({ vendor, lifecycle }) => vendor === 'anthropic' && lifecycle !== 'retired');

function call(request = {}, model = 'claude-sonnet-5-5') {
  return anthropicAdapter({ baseUrl: mock.url, apiKey: MOCK_KEY, model }).complete(
    { system: 'Be brief.', messages: [user], maxOutputTokens: 100, ...request },
    new AbortController().signal,
  );
}

it.each(served)('asks $id for structured output, with a cached system prompt', async ({ id }) => {
  await call({ outputSchema }, id);
  const [{ body, headers }] = mock.requests;
  expect(headers['anthropic-version']).toBe('2026-10-21');
  expect(body.max_tokens).toBe(100);
  expect(body.system).toEqual([{ type: 'text', text: 'Be brief.', cache_control: { type: 'ephemeral' } }]);
  expect(Object.keys(body.output_config.format.schema.properties)).toEqual(
    Object.keys(summarySchema.properties),
  );
});

it.each(served)('prefills $id only if the catalog says so', async ({ id, capabilities }) => {
  await call({ outputSchema, messages: [user, { role: 'assistant', content: '{' }] }, id).catch(() => {});
  expect(mock.requests[0].rejected === null).toBe(capabilities.prefill);
});

it('leaves out a blank system prompt and a schema that it cannot express', async () => {
  await call({ system: ' \n', outputSchema: { name: 'any', schema: { type: 'object' } } });
  expect(Object.keys(mock.requests[0].body)).toEqual(['model', 'max_tokens', 'messages']);
});

it.each([
  ['stop_sequence', 'complete'],
  ['model_context_window_exceeded', 'truncated'],
  ['pause_turn', 'truncated'],
  ['tool_use', 'truncated'],
])('joins the text blocks of a reply that ends with %s', async (stop_reason, stop) => {
  const content = [
    { type: 'redacted_thinking', data: 'x' },
    { type: 'text', text: 'A' },
    { type: 'text', text: 'B' },
  ];
  mock.reply({ body: { content, stop_reason, usage: { input_tokens: 5, cache_read_input_tokens: null } } });
  expect(await call()).toEqual({
    text: 'AB',
    stop,
    usage: { input: 5, output: 0, cacheRead: 0, cacheWrite: 0 },
  });
});
