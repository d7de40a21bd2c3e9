import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { STALL_SECONDS } from '@/lib/api/read-bytes';
import { caseFor } from '../gate';
import { listenApp } from '../listen-app';
import { ARTICLE, DRAFT } from '../samples';
import { startApp } from '../start-app';

/** `post` starts a request and leaves its body open. */
async function listen() {
  const app = await startApp({ model: true });
  const { url } = await listenApp(app);
  const authorization = `Bearer ${(await app.as('author')).token}`;
  const post = (path, headers = {}) =>
    request(`${url}/api/v1${path}`, { method: 'POST', headers: { authorization, ...headers } }).on(
      'error',
      () => {},
    );
  return { ...app, post };
}

const answerTo = async (sent) => json((await once(sent, 'response'))[0]);

test.for([{ 'content-length': 100 }, { 'transfer-encoding': 'chunked' }])(
  'a body that stalls is refused: %o',
  async (framing) => {
    const later = setTimeout;
    vi.stubGlobal('setTimeout', (work, ms) => later(work, ms === STALL_SECONDS * 1000 ? 50 : ms));
    const sent = (await listen()).post('/schemas', framing);
    sent.write('{');
    expect(await answerTo(sent)).toMatchObject({
      code: 'validation_error',
      message: expect.stringContaining('stopped arriving'),
    });
  },
);

test('an endless chunked body is refused while it is being sent', async () => {
  const sent = (await listen()).post('/schemas');
  sent.write(Buffer.alloc(5 * 1024 * 1024, ' '));
  expect(await answerTo(sent)).toMatchObject({ code: 'too_large' });
});

test('a caller who hangs up is no internal error, and cancels their run', async () => {
  const { post, logs, mock } = await listen();
  const upload = post('/schemas');
  upload.write('{');
  await sleep(50);
  upload.destroy();

  mock.reply({ fault: 'hang' });
  const run = post('/summarize').end(JSON.stringify({ article_text: ARTICLE }));
  await expect.poll(() => mock.requests.length, { timeout: 20_000 }).toBe(1);
  run.destroy();
  await expect.poll(() => mock.requests[0].aborted, { timeout: 20_000 }).toBe(true);
  expect(logs.filter(({ level }) => level === 'error')).toEqual([]);
});

const nested = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, {});
const asSchema = (schema) => ['POST', '/schemas', { name: 'big.v1', schema }];
const asSuite = (cases) => ['PUT', '/suites/travel/tips', { cases }];
const fields = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`f${n}`, { type: 'string' }]));

test('each refusal states its limit', async () => {
  const { call } = await startApp();
  for (const [limit, request] of [
    ['100 levels', asSchema(nested(100, (inner) => ({ inner })))],
    ['2,000,000 values', ['PUT', '/suites/travel/tips', `[${'0,'.repeat(2_000_000)}0]`]],
    ['200,000', asSchema({ description: 'x'.repeat(200_000) })],
    ['64', asSchema(nested(70, (items) => ({ items })))],
    ['1,000', asSchema({ properties: fields(1001) })],
    ['20,000', asSuite(Array(20_001).fill(caseFor('Oslo')))],
    ['100', asSuite([{ vars: {}, assert: Array(101).fill({ type: 'contains', value: 'a' }) }])],
    ['200,000', ['POST', '/changes', { ...DRAFT, system: 'x'.repeat(200_001) }]],
    ['30,000', ['POST', '/summarize', { article_text: 'word '.repeat(6001) }]],
  ]) {
    const { status, body } = await call(...request);
    expect.soft(status, limit).toBeOneOf([400, 413]);
    expect.soft(body.message.replaceAll(',', '')).toContain(limit.replaceAll(',', ''));
  }
});

test('the manual lists every setting', () => {
  const settings = readFileSync('lib/server/settings.ts', 'utf8').match(/(?<=^ {4})[A-Z_]+(?=:)/gm);
  const manual = readFileSync('docs/operations.md', 'utf8');
  expect(settings).toContain('PORT');
  expect(settings.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});
