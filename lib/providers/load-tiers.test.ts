import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { MOCK_KEY, startMockProvider } from '@/testing/mock-provider';
import { temporaryFolder } from '@/testing/temporary-folder';
import { findModel } from './catalog';
import { loadTiers } from './load-tiers';

const mock = await startMockProvider();
afterAll(() => mock.close());

const names = (tiers) => tiers.map((tier) => tier.name);

async function requestFrom([tier]) {
  const request = { system: '', messages: [{ role: 'user', content: 'Hello' }], maxOutputTokens: 9 };
  await tier.adapter.complete(request, new AbortController().signal);
  return mock.requests.at(-1);
}

describe('from settings', () => {
  it('gives no tier without a key or a model', () => {
    expect(loadTiers({ anthropicBaseUrl: mock.url }, { ANTHROPIC_API_KEY: MOCK_KEY })).toEqual([]);
  });

  it('gives two general Claude tiers, and the other current models on request', () => {
    const tiers = loadTiers({ anthropicApiKey: MOCK_KEY }, {});
    const general = tiers.filter((tier) => !tier.targetedOnly);
    expect(names(general)).toEqual(['anthropic/claude-haiku-5-5', 'anthropic/claude-sonnet-5-5']);
    expect(names(tiers)).toContain('anthropic/claude-opus-4-5');
    expect(names(tiers).join()).not.toMatch(/sonnet-4-5|gpt/);
  });

  it('gives a priced default for an OpenAI key', () => {
    expect(loadTiers({ openaiApiKey: MOCK_KEY }, {})).toMatchObject([
      { provider: 'openai', price: { input: 0.2 } },
    ]);
  });

  it('reaches the configured servers, with or without a key', async () => {
    const claude = loadTiers({ anthropicApiKey: MOCK_KEY, anthropicBaseUrl: `${mock.url}/` }, {});
    expect(await requestFrom(claude)).toMatchObject({ api: 'anthropic', model: 'claude-haiku-5-5' });
    const local = loadTiers({ openaiBaseUrl: `${mock.url}/v1`, openaiModel: 'qwen3' }, {});
    expect(local[0].price).toBeNull();
    expect((await requestFrom(local)).headers.authorization).toBeUndefined();
  });

  it.each([
    [{ openaiBaseUrl: mock.url }, 'Set OPENAI_MODEL'],
    [{ openaiModel: 'qwen3' }, 'Set OPENAI_API_KEY'],
    [
      { anthropicApiKey: MOCK_KEY, anthropicBaseUrl: 'localhost:1' },
      'ANTHROPIC_BASE_URL: Use a full address',
    ],
  ])('refuses %j', (settings, message) => {
    expect(() => loadTiers(settings, {})).toThrow(message);
  });
});

describe('from a file', () => {
  const manual = readFileSync(new URL('../../docs/providers.md', import.meta.url), 'utf8');
  const [, sample] = /```yaml\n([^`]+)```/.exec(manual);

  function load(content, env = { ANTHROPIC_API_KEY: MOCK_KEY, SPACED: 'sk-secret x' }) {
    const providersFile = join(temporaryFolder(), 'providers.yaml');
    writeFileSync(providersFile, content);
    return loadTiers({ providersFile, openaiApiKey: MOCK_KEY }, env);
  }
  const fileWith = (provider = {}, model = {}) =>
    JSON.stringify(
      {
        providers: [
          {
            name: 'a',
            type: 'openai',
            base_url: `${mock.url}/v1`,
            models: [{ id: 'm', ...model }],
            ...provider,
          },
        ],
      },
      null,
      '\t',
    );

  it.each([
    ['UTF-8', sample],
    ['UTF-8 with CR', sample.replaceAll('\n', '\r')],
    ['UTF-16 with CRLF', Buffer.from(`\ufeff${sample.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ])("reads the manual's example in %s, in place of the settings", (_encoding, content) => {
    expect(load(content)).toMatchObject([
      {
        price: findModel('claude-haiku-5-5').price,
        rateLimit: { requestsPerMinute: 50, tokensPerMinute: 50_000 },
      },
      { name: 'anthropic/claude-opus-5-5', targetedOnly: true, contextTokens: 1_000_000 },
      { name: 'ollama/qwen3:8b', price: { cacheRead: 0 }, contextTokens: 32_768, timeoutMs: 45_000 },
    ]);
  });

  it('overrides one catalog fact and keeps the others', () => {
    const model = { id: 'claude-haiku-4-5', price: null, capabilities: { structured_output: false } };
    expect(load(fileWith({}, model))).toMatchObject([
      { price: null, contextTokens: 200_000, capabilities: { structuredOutput: false, prefill: true } },
    ]);
  });

  it('sends the key that it names and the token limit field that it chooses', async () => {
    const file = fileWith({ api_key_env: 'KEY', token_limit_field: 'max_completion_tokens' });
    expect(await requestFrom(load(file, { KEY: `${MOCK_KEY}\n` }))).toMatchObject({
      headers: { authorization: `Bearer ${MOCK_KEY}` },
      body: { max_completion_tokens: 9 },
    });
  });

  it.each([
    ['must start with', ''],
    ['Line 2 is not valid', 'providers:\n  a: b: sk-secret'],
    ['Line 2 repeats', 'providers: {}\nproviders: {}'],
    ['alias', 'providers: *sk-secret'],
    ['with a tab', 'providers:\n\t- name: a'],
    ['Use a list', 'providers:\n  a: {}'],
    ['each name only once', `providers: [&a { name: a, type: openai, api_key_env: A, models: [id: m] }, *a]`],
    ['providers.0.name: Use lower-case', fileWith({ name: 'My Box' })],
    ['0.api_key: This field is not known', fileWith({ api_key: 'sk-secret' })],
    ['not the key itself', fileWith({ api_key_env: 'sk-secret' })],
    ['is not set', fileWith({ api_key_env: 'sk_secret' })],
    ['unusual character', fileWith({ api_key_env: 'SPACED' })],
    ['Name the variable', fileWith({ base_url: undefined })],
    ['no user name', fileWith({ base_url: 'http://me:sk-secret@127.0.0.1' })],
    ['only for the type openai', fileWith({ type: 'anthropic', token_limit_field: 'max_tokens' })],
    ['only once', fileWith({ models: [{ id: 'm' }, { id: 'm' }] })],
    ['models.0.price.output: This field is required', fileWith({}, { price: { input: 1 } })],
    ['no quotes or separators', fileWith({}, { context_tokens: '32,000' })],
  ])('says in one line, without the key: %s', (words, content) => {
    expect(() => load(content)).toThrow(words);
    expect(() => load(content)).toThrow(/^(?!.*secret).*providers\.yaml: .*$/);
    expect(() => load(content)).toThrow(expect.objectContaining({ code: 'validation_error' }));
  });
});
