import { describe, expect, test, vi } from 'vitest';
import { PROVIDER_SECRET } from '@/testing/mock-provider';
import { ARTICLE, SUMMARY } from '@/testing/samples';
import { startApp } from '@/testing/start-app';

const [CHEAP, DEAR] = ['claude-haiku-5-5', 'claude-sonnet-5-5'];
const GOOD = { json: SUMMARY };

async function startEngine(replies, options = {}) {
  const app = await startApp({ model: true, ...options });
  app.mock.reply(...replies);
  const summarize = (init) => app.call('POST', '/summarize', { article_text: ARTICLE }, init);
  return { ...app, summarize, models: () => app.mock.requests.map((request) => request.model) };
}

test('the cheapest tier serves, and the envelope and the log say so', async () => {
  const app = await startEngine([{ ...GOOD, thinking: 'hm', usage: { input: 1000, output: 200 } }]);
  const { status, body } = await app.summarize();

  expect(status).toBe(200);
  expect(body).toMatchObject({ status: 'ok', result: SUMMARY, message: null });
  const served = { ref: 'summarizer/prod/article/1.0.0', schema: 'summary.v1', tier: `anthropic/${CHEAP}` };
  expect(body.meta).toMatchObject({ ...served, tokens: { input: 1000, output: 200 }, cost_usd: 0.0002 });
  expect(app.logs).toMatchObject([
    { ...served, request_id: body.request_id, status: 'ok', version: '1.0.0' },
  ]);
  expect(app.mock.requests[0].body.output_config.format.type).toBe('json_schema');
});

describe('repair', () => {
  test.each([
    ['syntax', { text: 'Here you go!' }, 'not valid JSON'],
    ['schema', { json: { ...SUMMARY, caveats: undefined } }, '/caveats: Is required'],
    ['meaning', { json: { ...SUMMARY, summary_bullets: [...SUMMARY.summary_bullets, ' '] } }, 'blank'],
  ])('a fault of %s is put to the same tier', async (level, reply, complaint) => {
    const app = await startEngine([reply, GOOD]);
    const { body } = await app.summarize();

    expect(body.status).toBe('ok');
    expect(body.meta.attempts).toMatchObject([{ failed_level: level }, { outcome: 'ok', repair: true }]);
    expect(app.models()).toEqual([CHEAP, CHEAP]);
    expect(app.mock.requests[1].messages.at(-1).content).toContain(complaint);
  });

  test('happens once in a request, however many tiers fail', async () => {
    const app = await startEngine([{ json: { nothing: true } }]);
    const { status, body } = await app.summarize();

    expect([status, body.status, body.result]).toEqual([502, 'invalid_output', null]);
    expect(app.models()).toEqual([CHEAP, CHEAP, DEAR]);
    expect(body.meta.attempts.map((attempt) => attempt.repair)).toEqual([false, true, false]);
  });
});

describe('fallback', () => {
  test.each([{ error: 529 }, { error: 500 }, { error: 429 }, { fault: 'reset' }, { fault: 'html' }])(
    'after %j the next tier gets the same contract, and the first cools down',
    async (fault) => {
      const app = await startEngine([fault, GOOD]);
      expect((await app.summarize()).body.meta.model).toBe(DEAR);
      const [first, second] = app.mock.requests;
      expect({ ...second.body, model: CHEAP }).toEqual(first.body);

      await app.summarize();
      expect(app.models()).toEqual([CHEAP, DEAR, DEAR]);
    },
  );

  test('a tier that hangs leaves time for the next', async () => {
    const app = await startEngine([(request) => (request.model === CHEAP ? { fault: 'hang' } : GOOD)], {
      settings: { PROMPTGATE_TIMEOUT_MS: '3000' },
    });
    const { body } = await app.summarize();
    expect(body.meta.attempts.map((attempt) => attempt.outcome)).toEqual(['timeout', 'ok']);
  });

  test('a bad credential moves on to another provider, not to a sibling tier', async () => {
    const app = await startEngine([(request) => (request.api === 'anthropic' ? { error: 401 } : GOOD)], {
      model: false,
      providers: (url) => ({
        providers: [
          {
            name: 'a',
            type: 'anthropic',
            base_url: url,
            api_key_env: 'MOCK_KEY',
            models: [{ id: CHEAP }, { id: DEAR }],
          },
          {
            name: 'b',
            type: 'openai',
            base_url: `${url}/v1`,
            api_key_env: 'MOCK_KEY',
            models: [{ id: 'other' }],
          },
        ],
      }),
    });
    expect((await app.summarize()).body.meta.tier).toBe('b/other');
    expect(app.models()).toEqual([CHEAP, 'other']);
  });

  test('tiers that are all cooling are still tried', async () => {
    const app = await startEngine([{ error: 500 }]);
    await app.summarize();
    app.mock.reply(GOOD);
    expect((await app.summarize()).body.meta.model).toBe(CHEAP);
  });
});

describe('Retry-After', () => {
  test('is waited out when it fits the deadline', async () => {
    const app = await startEngine([{ error: 429, retryAfter: 1 }, { error: 429, retryAfter: 600 }, GOOD]);
    expect((await app.summarize()).body.status).toBe('ok');
    expect(app.models()).toEqual([CHEAP, DEAR, CHEAP]);
  });

  test('is otherwise passed on, and later requests leave the provider alone', async () => {
    const app = await startEngine([{ error: 429, retryAfter: 900 }, { error: 429, retryAfter: 600 }, GOOD]);
    const first = await app.summarize();
    expect([first.status, first.headers.get('retry-after')]).toEqual([429, '600']);
    expect((await app.summarize()).body.status).toBe('rate_limit');
    expect(app.models()).toEqual([CHEAP, DEAR]);
  });
});

test.each([
  [{ text: '', stop: 'refused' }, 'blocked', 422, [CHEAP]],
  [{ ...GOOD, stop: 'truncated' }, 'invalid_output', 502, [CHEAP, DEAR]],
  [{ empty: true }, 'invalid_output', 502, [CHEAP, DEAR, CHEAP, DEAR]],
  [{ error: 401 }, 'auth_error', 502, [CHEAP]],
  [{ noCredit: 400 }, 'auth_error', 502, [CHEAP]],
  [{ noCredit: 402 }, 'auth_error', 502, [CHEAP]],
  [{ noCredit: 429 }, 'auth_error', 502, [CHEAP]],
  [{ error: 429 }, 'rate_limit', 429, [CHEAP, DEAR, CHEAP, DEAR]],
  [{ error: 404 }, 'unknown', 502, [CHEAP, DEAR]],
  [{ error: 529 }, 'unknown', 502, [CHEAP, DEAR, CHEAP, DEAR]],
])('%j ends as %s, with no offline answer and nothing leaked', async (reply, status, http, models) => {
  const app = await startEngine([reply]);
  const answer = await app.summarize();

  expect([answer.status, answer.body.status, answer.body.result]).toEqual([http, status, null]);
  expect(app.models()).toEqual(models);
  expect(JSON.stringify([answer.body, app.logs])).not.toContain(PROVIDER_SECRET);
});

test.each(['hang', 'trickle'])('the deadline ends a provider that would %s', async (fault) => {
  const app = await startEngine([{ fault }], { settings: { PROMPTGATE_TIMEOUT_MS: '600' } });
  const { status, body } = await app.summarize();
  expect([status, body.status]).toEqual([504, 'timeout']);
  await vi.waitFor(() => expect(app.mock.requests.filter((request) => !request.aborted)).toEqual([]));
});

test('a caller who leaves aborts the call, and the tier is not blamed', async () => {
  const caller = new AbortController();
  const hangUp = () => {
    caller.abort();
    return { fault: 'hang' };
  };
  const app = await startEngine([hangUp, GOOD]);
  await app.summarize({ signal: caller.signal });
  await vi.waitFor(() => expect(app.mock.requests[0].aborted).toBe(true));

  await app.summarize();
  expect(app.models()).toEqual([CHEAP, CHEAP]);
});

test('no content reaches the log, not even through an unknown key', async () => {
  const app = await startEngine([{ json: { ...SUMMARY, Eastmere: 1 } }]);
  await app.summarize();
  await app.call('POST', '/summarize', { article_text: ARTICLE, Eastmere: 1 });
  app.services.logger.error({
    error: new Error('Eastmere\n    at Eastmere', { cause: new Error('Eastmere') }),
  });

  expect(app.logs).toHaveLength(3);
  expect(JSON.stringify(app.logs)).not.toContain('Eastmere');
});
