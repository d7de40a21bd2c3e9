import { ChatPromptClient, LangfuseClient } from '@langfuse/client';
import fc from 'fast-check';
import { Langfuse } from 'langfuse';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { binderOf, renderMessages } from '@/lib/library/render';
import { parseTemplate } from '@/lib/library/template';
import { startGate } from '@/testing/gate';
import { exported, LANGFUSE_EXPORT, PRIORITY_SCHEMA } from '@/testing/langfuse-export';
import { listenApp } from '@/testing/listen-app';
import { seedRelease } from '@/testing/seed-release';
import { shapePrompt } from './shape';

// `baseUrl` is always given: the default of both clients is the vendor's cloud.
const CLIENTS = {
  'langfuse 3': (options) => {
    const client = new Langfuse(options);
    onTestFinished(() => client.shutdownAsync());
    return {
      get: (name, { version, ...rest } = {}) =>
        client.getPrompt(name, version, { cacheTtlSeconds: 0, ...rest }),
      list: (query) => client.api.promptsList(query),
      create: (body) => client.api.promptsCreate(body).catch((response) => Promise.reject(response.error)),
    };
  },
  '@langfuse/client 5': (options) => {
    const client = new LangfuseClient(options);
    return {
      get: (name, choice) => client.prompt.get(name, { cacheTtlSeconds: 0, ...choice }),
      list: (query) => client.api.prompts.list(query),
      create: (body) => client.prompt.create(body),
    };
  },
};

function rendered(version, input, instructions) {
  const { system, messages } = renderMessages(version, binderOf(version)(input), instructions);
  return [...(system ? [{ role: 'system', content: system }] : []), ...messages];
}

describe.each(Object.entries(CLIENTS))('%s', (_name, createClient) => {
  async function start() {
    // Both clients log every refusal.
    const log = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    onTestFinished(() => log.mockRestore());
    const gate = await startGate();
    const { url: baseUrl } = await listenApp(gate);
    const connect = (secretKey) => createClient({ baseUrl, publicKey: 'pk-anything', secretKey });
    const importRows = async (rows) =>
      (await gate.author.call('POST', '/imports/langfuse?filename=p.json', rows)).body.prompts;
    async function releaseToDev({ prompt, change }, vars = {}) {
      const cases = [{ vars, assert: [{ type: 'contains', value: 'Walk' }] }];
      await gate.author.call('PUT', `/suites/${prompt}`, { cases });
      await gate.pass(change);
    }
    return { ...gate, connect, importRows, releaseToDev, client: connect(gate.author.token) };
  }

  test('an application keeps its old name, type and pin, and never sees a draft', async () => {
    const { client, importRows, releaseToDev, services } = await start();
    const [critic] = await importRows(LANGFUSE_EXPORT);
    await expect(client.get('Movie Critic', { label: 'latest' })).rejects.toThrow('has no releases');
    await releaseToDev(critic, { movie: 'Up' });
    await expect(client.get('Movie Critic')).rejects.toThrow('no current version in prod');
    const pinned = await client.get('Movie Critic', { version: 3 });
    expect(pinned.compile({ movie: '<Up> & {{x}}' })).toBe('Review <Up> & {{x}} for a café’s newsletter.');

    const next = {
      agent: 'movie-critic',
      variant: 'default',
      version: '1.1.0',
      system: 'Be fair.',
      user_template: 'Go.',
    };
    await seedRelease(services.db, next);
    expect(await client.get('Movie Critic')).toMatchObject({
      type: 'text',
      prompt: 'Be fair.\n\nGo.',
      version: 5,
    });
    for (const version of [1, 4])
      await expect(client.get('Movie Critic', { version })).rejects.toThrow('no released');
  });

  test('chats stay chats, and names that collide each find their own prompt', async () => {
    const { client, importRows, releaseToDev } = await start();
    const chats = {
      '100% A/B/要約': [{ role: 'user', content: 'One' }],
      '100% a/B/要約': [{ role: 'system', content: 'Two' }],
    };
    const [one, two] = await importRows(Object.entries(chats).map(([name, chat]) => exported(name, chat)));
    await releaseToDev(one);
    await expect(client.get(two.name, { label: 'dev' })).rejects.toThrow('has no releases');
    await releaseToDev(two, { appended_user_turn: 'Hello' });
    for (const [name, chat] of Object.entries(chats)) {
      expect((await client.get(name, { label: 'dev' })).compile({})).toEqual(chat);
    }
    await expect(client.get('100 a/B/要約', { label: 'dev' })).rejects.toThrow('has no releases');
  });

  test('compile gives the messages of our renderer, with escapes, defaults and the contract', async () => {
    const { client, services, author } = await start();
    await seedRelease(services.db, {
      system: 'Keep \\{{braces}} for {{reader}}.',
      user_template: '{{{city}}: \\\\{{city}}}',
      examples: [{ user: '{{city}}', assistant: '{{#no}}' }],
      input_schema: { type: 'object', properties: { reader: { type: 'string', default: 'anyone' } } },
      schema_ref: 'p.v1',
      new_schema: { ...PRIORITY_SCHEMA, description: 'Not {{this}}.' },
      model_target: 'some-model',
    });
    const ours = (await author.call('GET', '/resolve/travel/prod/tips/latest')).body;
    const theirs = await client.get('travel/tips');
    const input = { city: '<i>"R&D"</i> $& {{reader}}' };
    expect(theirs.compile(input)).toEqual(rendered(ours, input, ours.output_instructions));
    expect(theirs.config).toEqual({
      model: 'some-model',
      max_tokens: 4096,
      response_format: { type: 'json_schema', json_schema: { name: 'p_v1', schema: ours.schema } },
    });
  });

  test('labels follow the resolver, and a limited token is held to its environment', async () => {
    const { client, services, reviewer, connect, as } = await start();
    await seedRelease(services.db, { version: '1.0.0' });
    await seedRelease(services.db, { version: '1.1.0' });
    await seedRelease(services.db, { version: '2.0.0' }, ['dev']);
    expect(await client.get('travel/tips')).toMatchObject({
      version: 2,
      labels: ['production', 'staging', '1.1.0'],
    });
    await reviewer.call('POST', '/rollbacks', { ref: 'travel/prod/tips/1.1.0', reason: 'Worse.' });
    const numbers = [undefined, 'staging', 'latest', '1.1.0'].map((label) =>
      client.get('travel/tips', { label }),
    );
    expect((await Promise.all(numbers)).map(({ version }) => version)).toEqual([1, 2, 3, 2]);

    const limited = connect((await as('admin', { environment: 'prod' })).token);
    expect((await limited.get('travel/tips')).labels).toEqual(['production', '1.0.0']);
    await expect(limited.get('travel/tips', { label: 'dev' })).rejects.toThrow('limited to');
    for (const pin of [{ version: 3 }, { label: '2.0.0' }]) {
      await expect(limited.get('travel/tips', pin)).rejects.toThrow('no released version');
    }
    expect((await limited.list({ name: 'travel/tips' })).data[0].versions).toEqual([1, 2]);
    await expect(connect('sk-lf-old').get('travel/tips')).rejects.toThrow('as the secret key');
  });

  test('the list pages and filters, and a write is pointed to the gate', async () => {
    const { client, services, draft } = await start();
    await draft({ agent: 'drafted' });
    await seedRelease(services.db, {}, ['dev']);
    expect(await client.list({ limit: 1, page: 2 })).toMatchObject({
      data: [
        { name: 'travel/tips', type: 'chat', versions: [1], labels: ['dev', 'latest', '1.0.0'], tags: [] },
      ],
      meta: { page: 2, limit: 1, totalPages: 2, totalItems: 2 },
    });
    const names = async (query) => (await client.list(query)).data.map(({ name }) => name);
    expect(await names({ label: 'production' })).toEqual(['summarizer/article']);
    expect(await names({ name: 'Travel/Tips', fromUpdatedAt: '2020-01-01T00:00:00Z' })).toEqual([
      'travel/tips',
    ]);
    expect(await names({ toUpdatedAt: '2020-01-01T00:00:00Z' })).toEqual([]);
    expect(await names({ tag: 'any' })).toEqual([]);
    await expect(client.create({ name: 'x', prompt: 'y', type: 'text' })).rejects.toMatchObject({
      message: expect.stringContaining('/changes/new'),
    });
  });
});

test('a raw slash is read, and errors have their shape', async () => {
  const { call, anonymous } = await startGate();
  const get = async (path, by = call) => {
    const { status, body } = await by('GET', `/../public${path}`);
    return [status, body.error ?? body.name];
  };
  const path = '/v2/prompts/summarizer/article';
  expect(await get(path)).toEqual([200, 'summarizer/article']);
  expect(await get(path, anonymous)).toEqual([401, 'UnauthorizedError']);
  for (const bad of [`${path}?version=1&label=dev`, `${path}?version=1.5`, '/v2/prompts?limit=101']) {
    expect(await get(bad)).toEqual([400, 'InvalidRequestError']);
  }
  for (const missing of [`${path}?label=canary`, '/v2/prompts/%', '/traces']) {
    expect(await get(missing)).toEqual([404, 'LangfuseNotFoundError']);
  }
});

test('any template compiles to what we render', () => {
  const bits = ['{{a}}', '\\{{', '{', '}', '}}', '\\', ' ', '\n', '#', '<%', '%>', '=', '-'];
  const text = fc
    .array(fc.constantFrom(...bits), { maxLength: 15, size: 'max' })
    .map((parts) => parts.join(''));
  const template = text.filter((source) => parseTemplate(source).every(({ kind }) => kind !== 'fault'));
  fc.assert(
    fc.property(template, template, text, text, (system, user_template, literal, a) => {
      const input_schema = { properties: { a: {} } };
      const examples = [{ user: literal, assistant: literal }];
      const version = { system: `S${system}`, user_template, examples, input_schema };
      const theirs = new ChatPromptClient(shapePrompt(version, literal)).compile({ a });
      expect(theirs).toEqual(rendered(version, { a }, literal));
    }),
    { numRuns: 2000 },
  );
});
