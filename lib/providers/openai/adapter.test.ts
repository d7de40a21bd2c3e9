import { afterAll, beforeEach, expect, it } from 'vitest';
import summarySchema from '@/prompts/_schemas/summary.v1.json';
import { MOCK_KEY, startMockProvider } from '@/testing/mock-provider';
import { OPENAI_BASE_URL, openaiAdapter, usualTokenLimitField } from './adapter';

const mock = await startMockProvider();
afterAll(() => mock.close());
beforeEach(() => mock.reset());

function call(request = {}, endpoint = {}) {
  return openaiAdapter({ baseUrl: `${mock.url}/v1`, model: 'qwen3:8b', ...endpoint }).complete(
    { system: '', messages: [{ role: 'user', content: 'Hello' }], maxOutputTokens: 100, ...request },
    new AbortController().signal,
  );
}

it.each([
  ['o3', 'max_completion_tokens'],
  ['gpt-5.6-luna', 'max_completion_tokens'],
  ['gpt-oss:20b', 'max_tokens'],
  ['olmo2', 'max_tokens'],
])('limits %s with %s, and sends nothing more', async (model, field) => {
  await call({}, { model, apiKey: MOCK_KEY });
  expect(mock.requests[0].body).toEqual({
    model,
    messages: [{ role: 'user', content: 'Hello' }],
    [field]: 100,
  });
});

it('would use the newer field for any model at OpenAI', () => {
  expect(usualTokenLimitField({ baseUrl: OPENAI_BASE_URL, model: 'ft:custom' })).toBe(
    'max_completion_tokens',
  );
});

it('asks for strict output under a name that the API allows', async () => {
  await call({ outputSchema: { name: 'summary.v1', schema: summarySchema } });
  expect(mock.requests[0].body.response_format.json_schema).toMatchObject({
    name: 'summary_v1',
    strict: true,
  });
});

it('keeps an optional property optional, not nullable', async () => {
  const schema = { type: 'object', properties: { note: { type: 'string' } }, required: [] };
  await call({ outputSchema: { name: 'note', schema } });
  expect(mock.requests[0].body.response_format.json_schema).toMatchObject({ schema, strict: false });
});

const parts = [
  { type: 'thinking', thinking: [] },
  { type: 'text', text: 'A' },
];

it.each([
  [[{ message: { content: 'A' }, finish_reason: 'content_filter' }], 'A', 'refused'],
  [[{ message: { content: null }, finish_reason: 'tool_calls' }], '', 'truncated'],
  [[{ message: { content: 'A', reasoning_content: 'Hmm.' }, finish_reason: null }], 'A', 'complete'],
  [[{ message: { content: parts }, finish_reason: 'eos' }], 'A', 'complete'],
  [[], '', 'complete'],
])('reads the choices %j, with no usage', async (choices, text, stop) => {
  mock.reply({ body: { choices } });
  expect(await call()).toEqual({ text, stop, usage: { input: 0, output: 0, cacheRead: 0, cacheWrite: 0 } });
});
