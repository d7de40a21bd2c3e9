import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { createApi } from '@/lib/api/create-api';
import { createServices } from '@/lib/server/create-services';
import { readSettings } from '@/lib/server/settings';
import { createLogger } from '@/lib/telemetry/logger';
import { freshStorage } from './databases';
import { MOCK_KEY, startMockProvider } from './mock-provider';
import { seedUser } from './seed-user';

/**
 * The real services and API on a fresh database, beside a mock provider, for the length of one test.
 * `model` gives it an Anthropic key; `providers` is a function from the mock's URL to a providers file.
 * With another app's `storage`, it is a second process on that app's database.
 * `call` acts as an admin, `anonymous` as nobody.
 */
export async function startApp({
  model = false,
  providers = undefined,
  settings = {},
  storage = undefined,
} = {}) {
  storage ??= await freshStorage();
  const folder = storage.PROMPTGATE_DATA;
  const mock = await startMockProvider();
  const environ = { ...storage, MOCK_KEY, ...settings };
  if (model) Object.assign(environ, { ANTHROPIC_API_KEY: MOCK_KEY, ANTHROPIC_BASE_URL: mock.url });
  if (providers) {
    environ.PROMPTGATE_PROVIDERS = join(folder, 'providers.json');
    writeFileSync(environ.PROMPTGATE_PROVIDERS, JSON.stringify(providers(mock.url)));
  }

  const logs = [];
  const logger = createLogger('debug', { write: (line) => logs.push(JSON.parse(line)) });
  const services = await createServices(readSettings(environ), logger);
  onTestFinished(async () => {
    await mock.close();
    await services.close();
  });

  const api = createApi(services);
  const callWith =
    (credential) =>
    async (method, path, body, init = {}) => {
      const text = typeof body === 'string' ? body : JSON.stringify(body);
      const headers = { ...credential, ...init.headers };
      const response = await api.request(`/api/v1${path}`, { method, body: text, ...init, headers });
      if (response.headers.get('content-type') === 'text/event-stream') await response.body.cancel();
      return {
        status: response.status,
        headers: response.headers,
        body: await response.json().catch(() => null),
      };
    };

  /** A fresh user of that role. With an `environment`, their token is limited to it. */
  async function as(role, { environment = undefined } = {}) {
    const { actor, token } = await seedUser(services.db, role, environment);
    return { actor, token, call: callWith({ authorization: `Bearer ${token}` }) };
  }

  // Made on first use, so that a test can start from an installation with no accounts.
  let admin = null;
  async function call(method, path, body, init = {}) {
    admin ??= as('admin');
    return (await admin).call(method, path, body, init);
  }
  return { services, api, call, as, anonymous: callWith({}), mock, logs, folder, storage, environ };
}
