import { afterAll, beforeEach, expect, it } from 'vitest';
import { MOCK_KEY, PROVIDER_SECRET, startMockProvider } from './index';

const mock = await startMockProvider();
afterAll(() => mock.close());
beforeEach(() => mock.reset());

const user = { role: 'user', content: 'Hello' };
const prefill = (content = '{') => ({ messages: [user, { role: 'assistant', content }] });

function post(path, body, key = MOCK_KEY) {
  const headers = key ? { authorization: `Bearer ${key}` } : {};
  return fetch(`${mock.url}/v1/${path}`, { method: 'POST', headers, body: JSON.stringify(body) });
}
const claude = (body = {}, key?) =>
  post('messages', { model: 'claude-sonnet-5-5', max_tokens: 9, messages: [user], ...body }, key);
const chat = (body = {}, key?) => post('chat/completions', { model: 'o3', messages: [user], ...body }, key);

const text = { type: 'string' };
const closed = (properties, required = Object.keys(properties)) => ({
  type: 'object',
  properties,
  required,
  additionalProperties: false,
});
const many = (count, schema) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`p${i}`, schema]));
const nested = (levels) => (levels === 0 ? text : closed({ a: nested(levels - 1) }));
const format = (schema) => ({ output_config: { format: { type: 'json_schema', schema } } });
const strict = (schema, name = 'a') => ({
  response_format: { type: 'json_schema', json_schema: { name, schema, strict: true } },
});

it('records both APIs alike, and repeats the last reply', async () => {
  mock.reply({ error: 529 }, async ({ system }) => ({ text: system }));
  expect((await claude({ system: [{ type: 'text', text: 'Be brief.' }] })).status).toBe(529);
  for (const _ of [1, 2]) {
    const response = await chat({ messages: [{ role: 'system', content: 'Be brief.' }, user] });
    expect((await response.json()).choices[0].message.content).toBe('Be brief.');
  }
  const seen = { system: 'Be brief.', messages: [user], aborted: false, rejected: null };
  expect(mock.requests).toMatchObject(['anthropic', 'openai', 'openai'].map((api) => ({ api, ...seen })));
});

it('wants its key, except from a local model, and knows the Claude models', async () => {
  expect((await claude({}, 'other')).status).toBe(401);
  expect((await chat({}, null)).status).toBe(401);
  expect((await chat({ model: 'qwen3' }, 'other')).status).toBe(401);
  expect((await chat({ model: 'qwen3' }, null)).status).toBe(200);
  expect((await claude({ model: 'claude-sonnet-4-5' })).status).toBe(404);
});

it('accepts requests that are just within the rules', async () => {
  await claude({ model: 'claude-haiku-4-5', ...prefill() });
  await claude(format(closed(many(24, text), [])));
  await claude(format(closed(many(16, { type: ['string', 'null'] }))));
  await chat(strict(nested(10)));
  await chat(strict(closed({ a: { type: 'array', maxItems: 3, items: { $ref: '#' } } })));
  expect(mock.requests.map((request) => request.rejected)).toEqual(Array(5).fill(null));
});

it.each([
  ['temperature', claude, { temperature: 1 }],
  ['max_tokens', claude, { max_tokens: undefined }],
  ['support prefill', claude, prefill()],
  ['combined', claude, { model: 'claude-haiku-4-5', ...prefill(), ...format(closed({})) }],
  ['white space', claude, { model: 'claude-haiku-4-5', ...prefill('{ ') }],
  ['empty', claude, { system: [{ type: 'text', text: '' }] }],
  ['empty', claude, { messages: [{ role: 'user', content: ' ' }] }],
  ['thinking', claude, { thinking: { type: 'disabled' } }],
  ['tool_choice', claude, { tool_choice: { type: 'any' } }],
  ['maxLength', claude, format(closed({ a: { ...text, maxLength: 3 } }))],
  ['minItems', claude, format({ type: 'array', items: text, minItems: 2 })],
  ['open', claude, format({ type: 'object' })],
  ['no type', claude, format(closed({ a: {} }))],
  ['recursive', claude, format(closed({ a: { $ref: '#' } }, []))],
  ['dangles', claude, format(closed({ a: { $ref: '#/$defs/gone' } }))],
  ['looks around', claude, format({ ...text, pattern: '(?=a)' })],
  ['optional', claude, format(closed(many(25, text), []))],
  ['union', claude, format(closed(many(17, { type: ['string', 'null'] })))],
  ['max_tokens', chat, { max_tokens: 9 }],
  ['name', chat, strict(closed({}), 'summary.v1')],
  ['root', chat, strict({ type: 'array', items: text })],
  ['optional', chat, strict(closed({ a: text }, []))],
  ['open', chat, strict({ type: 'object' })],
  ['allOf', chat, strict(closed({ a: { allOf: [text] } }))],
  ['levels', chat, strict(nested(11))],
  ['properties', chat, strict(closed(many(5001, text)))],
  ['enum', chat, strict(closed({ a: { ...text, enum: Object.keys(many(1001)) } }))],
])('rejects case %#: %s', async (reason, send, body) => {
  const response = await send(body);
  expect(response.status).toBe(400);
  expect((await response.json()).error.message).toContain(PROVIDER_SECRET);
  expect(mock.requests[0].rejected).toContain(reason);
});
