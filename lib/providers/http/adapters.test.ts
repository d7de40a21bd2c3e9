import { inspect } from 'node:util';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { anthropicAdapter } from '@/lib/providers/anthropic/adapter';
import { openaiAdapter } from '@/lib/providers/openai/adapter';
import { ProviderError } from '@/lib/providers/provider';
import { MOCK_KEY, PROVIDER_SECRET, startMockProvider } from '@/testing/mock-provider';

const mock = await startMockProvider();
afterAll(() => mock.close());
afterEach(() => {
  mock.reset();
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

const request = {
  system: 'Be brief.',
  messages: ['user', 'assistant', 'user'].map((role) => ({ role, content: `<i>"R&D"</i> $& 市 ${role}` })),
  maxOutputTokens: 64_000,
};

describe.each([
  // A deprecated model, because the SDK has a warning for those.
  { api: 'anthropic', create: anthropicAdapter, path: '', model: 'claude-opus-4-5' },
  { api: 'openai', create: openaiAdapter, path: '/v1', model: 'gpt-5.6-luna' },
])('the $api adapter', ({ api, create, path, model }) => {
  const call = (endpoint = {}, signal = new AbortController().signal) =>
    create({ baseUrl: mock.url + path, apiKey: MOCK_KEY, model, ...endpoint }).complete(request, signal);

  it('sends the prompt unchanged, and returns the answer without the thinking', async () => {
    const usage = { input: 900, output: 30, cacheRead: 500, cacheWrite: 100 };
    mock.reply({ text: 'Yes.', thinking: 'Hmm.', usage });
    expect(await call()).toEqual({ text: 'Yes.', stop: 'complete', usage });
    expect(mock.requests).toMatchObject([{ api, model, system: request.system, messages: request.messages }]);
  });

  it.each([
    [
      { json: {}, stop: 'truncated' },
      { text: '{}', stop: 'truncated' },
    ],
    [{ stop: 'refused' }, { stop: 'refused' }],
    [{ text: 'A', stop: 'a_future_reason' }, { stop: 'truncated' }],
    [{ empty: true }, { text: '', stop: 'complete' }],
    [
      { thinking: 'Hmm.', stop: 'truncated' },
      { text: '', stop: 'truncated' },
    ],
    [
      { text: 'A', usage: { output: 'many' } },
      { text: 'A', usage: { output: 0 } },
    ],
  ])('reads %j', async (reply, expected) => {
    mock.reply(reply);
    expect(await call()).toMatchObject(expected);
  });

  const statuses = (failure, list) => list.map((error) => [{ error }, failure, { httpStatus: error }]);
  it.each([
    ...statuses('auth', [401, 402, 403]),
    ...statuses('rejected', [400, 404, 413, 422]),
    ...statuses('timeout', [408, 504]),
    ...statuses('rate_limit', [429]),
    ...statuses('unavailable', [409, 500, 503, 529]),
    ...[400, 402, 429].map((status) => [{ noCredit: status, retryAfter: 5 }, 'auth', { httpStatus: status }]),
    [{ error: 429, retryAfter: 7 }, 'rate_limit', { httpStatus: 429, retryAfterMs: 7000 }],
    [
      { error: 529, headers: { 'retry-after-ms': '250' } },
      'unavailable',
      { httpStatus: 529, retryAfterMs: 250 },
    ],
    [{ error: 500, headers: { 'x-should-retry': 'true' } }, 'unavailable', { httpStatus: 500 }],
    [{ error: 307, headers: { location: `${mock.url}/v1/messages` } }, 'unavailable', { httpStatus: 307 }],
    [{ fault: 'html', status: 502 }, 'unavailable', { httpStatus: 502 }],
    [{ fault: 'html' }, 'unavailable', {}],
    [{ fault: 'rubbish' }, 'unavailable', {}],
    [{ fault: 'reset' }, 'unavailable', {}],
    [{ body: null }, 'unavailable', {}],
    [{ body: { error: { message: PROVIDER_SECRET } } }, 'unavailable', {}],
  ])('fails on %j as %s, after one call and without quoting it', async (reply, failure, facts) => {
    mock.reply(reply);
    const error = await call().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ProviderError);
    expect([error.failure, error.facts]).toEqual([failure, facts]);
    expect(inspect(error, { showHidden: true, depth: null })).not.toContain(PROVIDER_SECRET);
    expect(mock.requests).toHaveLength(1);
  });

  it('fails on a wrong key, and on a server that is down', async () => {
    await expect(call({ apiKey: 'wrong' })).rejects.toMatchObject({ failure: 'auth' });
    const down = await startMockProvider();
    await down.close();
    await expect(call({ baseUrl: down.url })).rejects.toMatchObject({ failure: 'unavailable' });
  });

  it.each([{ fault: 'hang' }, { fault: 'trickle' }, { fault: 'trickle', status: 500 }])(
    'hangs up on %j when the signal aborts',
    async (reply) => {
      const abort = new AbortController();
      const reason = new Error('Out of time');
      mock.reply(() => {
        setTimeout(() => abort.abort(reason), 100);
        return reply;
      });
      await expect(call({}, abort.signal)).rejects.toBe(reason);
      await expect.poll(() => mock.requests[0].aborted, { timeout: 10_000 }).toBe(true);
    },
  );

  it('makes no call once the signal has aborted', async () => {
    await expect(call({}, AbortSignal.abort('gone'))).rejects.toBe('gone');
    expect(mock.requests).toEqual([]);
  });

  it.each([MOCK_KEY, undefined])(
    'takes nothing from the environment and logs nothing, with key %s',
    async (apiKey) => {
      const prefix = api.toUpperCase();
      for (const name of ['API_KEY', 'AUTH_TOKEN', 'ADMIN_KEY', 'ORG_ID', 'PROJECT_ID', 'PROFILE']) {
        vi.stubEnv(`${prefix}_${name}`, 'ambient');
      }
      vi.stubEnv(`${prefix}_BASE_URL`, `${mock.url}/ambient`);
      vi.stubEnv(`${prefix}_CUSTOM_HEADERS`, 'x-extra: ambient\nauthorization: ambient');
      vi.stubEnv(`${prefix}_LOG`, 'debug');
      const spies = ['debug', 'info', 'log', 'warn', 'error'].map((level) => vi.spyOn(console, level));

      await call({ apiKey }).catch(() => {});
      const [{ headers }] = mock.requests;
      expect(headers.authorization).toBe(apiKey && `Bearer ${apiKey}`);
      expect(JSON.stringify(headers)).not.toContain('ambient');
      for (const spy of spies) expect(spy).not.toHaveBeenCalled();
    },
  );
});
