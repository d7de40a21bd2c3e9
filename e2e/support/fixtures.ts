import { test as base, expect } from '@playwright/test';
import { signIn } from './sign-in';
import { startPromptgate } from './start-promptgate';
import { summarizerPage } from './summarizer-page';

export { expect };

const SHARED_SETTINGS = { PROMPTGATE_WEBHOOK_NETWORKS: '127.0.0.1' };

export const test = base.extend({
  /** Whether the server has a model: the mock, reached through the real Anthropic SDK. */
  withModel: [false, { option: true }],

  /**
   * Settings for a server that only this test uses; `{}` for the defaults. Starting one is slow, so ask only
   * when a test needs other settings or leaves something behind, such as a Retry-After.
   */
  ownServer: [null, { option: true }],

  sharedServers: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const servers = new Map();
      await use(servers);
      await Promise.all([...servers.values()].map((server) => server.stop()));
    },
    { scope: 'worker' },
  ],

  async server({ withModel, ownServer, sharedServers }, use, testInfo) {
    const shared = ownServer ? undefined : sharedServers.get(withModel);
    const server = shared ?? (await startPromptgate({ withModel, settings: ownServer ?? SHARED_SETTINGS }));
    if (!ownServer) sharedServers.set(withModel, server);
    server.mock.reset();
    await use(server);
    if (testInfo.status !== testInfo.expectedStatus)
      await testInfo.attach('server', { body: server.output() });
    if (ownServer) await server.stop();
  },

  mock: ({ server }, use) => use(server.mock),

  baseURL: ({ server }, use) => use(server.url),

  /** Any console error fails the test, a CSP violation included, unless a pattern given to this matches it. */
  allowConsoleError: [
    async ({ context }, use) => {
      const errors = [];
      const allowed = [];
      context.on(
        'console',
        (message) => message.type() === 'error' && errors.push(`${message.text()} ${message.location().url}`),
      );
      context.on('weberror', (failure) => errors.push(String(failure.error())));
      await use((pattern) => allowed.push(pattern));
      const unexpected = errors.filter((error) => !allowed.some((pattern) => pattern.test(error)));
      expect(unexpected, 'console errors').toEqual([]);
    },
    { auto: true },
  ],

  /** Signs a page in as a fresh user. `call` reaches the API as that user, to arrange data. */
  signIn: ({ server, page }, use) => use((role, target = page) => signIn(server, role, target)),

  /** Models are closed to visitors, so with one the page is a viewer's. */
  async summarizer({ page, withModel, signIn }, use) {
    if (withModel) await signIn('viewer');
    const summarizer = summarizerPage(page);
    await summarizer.open();
    await use(summarizer);
  },
});
