import { createServer, type RequestListener } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { writeInstanceValue } from '@/db/instance-values';
import { createApi } from '@/lib/api/create-api';
import type { Services } from '@/lib/api/services';
import { issueFirstAdminLink } from '@/lib/auth/first-admin';
import { interruptUnfinishedRuns } from '@/lib/suites/runs/end-run';
import { createLogger } from '@/lib/telemetry/logger';
import { startChores } from './chores';
import { createServices } from './create-services';
import { listen } from './listen';
import { startPages } from './pages';
import type { Settings } from './settings';

const DRAIN_MS = 10_000;

export interface RunningServer {
  url: string;
  services: Services;
  /** Until an admin can sign in. */
  firstAdminLink: string | null;
  /** Lets the requests under way finish, for ten seconds at most. */
  stop(): Promise<void>;
}

/** One listener: `/api/*` goes to Hono, which is several times faster than a route handler, the rest to Next.js. */
export async function startServer(settings: Settings, { dev = false } = {}): Promise<RunningServer> {
  // The port comes first, so that a busy one is reported at once. Early requests wait for the rest.
  const early: Parameters<RequestListener>[] = [];
  let answer: RequestListener = (...exchange) => early.push(exchange);
  const server = createServer((request, response) => answer(request, response));
  const url = await listen(server, settings.host, settings.port);

  const services = await createServices(settings, createLogger(settings.logLevel ?? 'info'));
  await interruptUnfinishedRuns(services.db);
  const origin = settings.accounts.publicUrl ?? url;
  await writeInstanceValue(services.db, 'url', origin);
  const firstAdminLink = await issueFirstAdminLink(services.accounts, origin);
  const api = createApi(services);
  // Server components call the API through this, so Next.js never bundles the database driver.
  Object.assign(globalThis, { promptgateApi: async (request: Request) => api.fetch(request) });
  const apiListener = getRequestListener(api.fetch, { overrideGlobalObjects: false });
  const pages = await startPages(dev);
  const stopChores = startChores(services, settings);

  answer = (request, response) =>
    (request.url?.startsWith('/api/') ? apiListener : pages.listener)(request, response);
  for (const exchange of early.splice(0)) answer(...exchange);

  return {
    url,
    services,
    firstAdminLink,
    async stop() {
      services.libraryWatch.end();
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      const cutOff = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
      if (!dev) await new Promise((done) => server.close(done));
      clearInterval(sweep);
      clearTimeout(cutOff);
      await stopChores();
      await pages.close();
      await services.close();
    },
  };
}
