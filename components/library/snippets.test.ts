import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { serve } from '@hono/node-server';
import { expect, onTestFinished, test } from 'vitest';
import { validatorFor } from '@/lib/contracts/validator';
import { SUMMARY } from '@/testing/samples';
import { seedRelease } from '@/testing/seed-release';
import { startApp } from '@/testing/start-app';
import { exampleValue } from './example-value';
import { exampleBody, writeSnippet } from './snippets';

const AWKWARD = `It's "true" $HOME \`id\` \${x} C:\\new\n中文 null!`;

test.each([
  { type: 'string', minLength: 40 },
  { type: 'string', maxLength: 3 },
  { type: 'string', format: 'date-time' },
  { type: ['null', 'integer'], exclusiveMinimum: 5 },
  { type: 'integer', minimum: 7, multipleOf: 5 },
  { type: 'number', exclusiveMinimum: 0, exclusiveMaximum: 1 },
  { type: 'number', exclusiveMaximum: -3 },
  { enum: [false, 'no'] },
  { const: null },
  { type: 'array', items: { type: 'string' }, minItems: 3, uniqueItems: true },
  { type: 'array', prefixItems: [{ type: 'boolean' }, { type: 'integer' }], minItems: 2, maxItems: 2 },
  { anyOf: [{ type: 'boolean' }, { type: 'null' }] },
  {
    type: 'object',
    allOf: [{ required: ['a'] }, { properties: { b: { type: 'integer' } }, required: ['b'] }],
  },
  {
    type: 'object',
    properties: { children: { type: 'array', items: { $ref: '#' } } },
    required: ['children'],
  },
  { $defs: { id: { type: 'integer' } }, type: 'object', properties: { id: { $ref: '#/$defs/id' } } },
])('the example for %j meets it', (schema) => {
  expect(validatorFor(schema)(exampleValue(schema, 'value'))).toEqual([]);
});

test('Python gets its own constants, and strings that hold the same words stay as they are', () => {
  const body = { a: true, b: false, c: null, d: 'true "null" \\' };
  expect(
    writeSnippet('python', {
      origin: 'http://localhost',
      call: 'run',
      reference: 'a/prod/b/latest',
      body,
    }).replace(/\s+/g, ' '),
  ).toContain(String.raw`json={ "a": True, "b": False, "c": None, "d": "true \"null\" \\" }`);
});

test.each([
  ['curl', 'sh', ['-c']],
  ['client', process.execPath, ['--input-type=module', '-e']],
  ['typescript', process.execPath, ['--input-type=module', '-e']],
] as const)('the %s snippets work as copied', async (language, program, flags) => {
  const app = await startApp({ model: true });
  app.mock.reply(() => ({ text: JSON.stringify({ ...SUMMARY, key_entities: [], claims: [] }) }));
  const { token } = await app.as('viewer');
  const input_schema = { type: 'object', properties: { city: { type: 'string', examples: [AWKWARD] } } };
  await seedRelease(app.services.db, { input_schema });
  const server = serve({ fetch: app.api.fetch, hostname: '127.0.0.1', port: 0 });
  onTestFinished(() => void server.close());
  await once(server, 'listening');

  async function run(call, agent, variant) {
    const { body: detail } = await app.call('GET', `/prompts/${agent}/${variant}/versions/1.0.0`);
    const origin = `http://127.0.0.1:${server.address().port}`;
    const reference = `${agent}/prod/${variant}/latest`;
    const snippet = writeSnippet(language, { origin, call, reference, body: exampleBody(call, detail) });
    const env = { PATH: process.env.PATH, PROMPTGATE_TOKEN: token };
    return (await promisify(execFile)(program, [...flags, snippet], { env })).stdout;
  }

  expect(await run('resolve', 'travel', 'tips')).toContain('travel/prod/tips/1.0.0');
  expect(await run('validate', 'summarizer', 'article')).toContain('Example summary_bullets 5');
  expect(await run('run', 'summarizer', 'article')).toContain(SUMMARY.summary_bullets[0]);
  expect(await run('run', 'travel', 'tips')).toContain(SUMMARY.summary_bullets[0]);
  expect(app.mock.requests.at(-1).body.messages).toEqual([
    { role: 'user', content: `Give one tip for ${AWKWARD}.` },
  ]);
});
