import { createServer, type RequestListener } from 'node:http';
import { writeInstanceValue } from '@/db/instance-values';
import { StorageError } from '@/db/storage-error';
import { createApi } from '@/lib/api/create-api';
import { createListener } from '@/lib/api/listener';
import type { Services } from '@/lib/api/services';
import { issueFirstAdminLink } from '@/lib/auth/first-admin';
import { interruptAbandonedRuns } from '@/lib/suites/runs/lease';
import { createLogger } from '@/lib/telemetry/logger';
import { startChores } from './chores';
import { createServices } from './create-services';
import { prepareDrain } from './drain';
import { listen } from './listen';
import type { Pages } from './pages/pages';
import type { Settings } from './settings';

/** Added to the deadline of a run, so that one which has just begun can still answer. */
const DRAIN_MARGIN_MS = 5000;

/** Over the minute for which load balancers keep an idle connection, so that none sends on one as it closes. */
const KEEP_ALIVE_MS = 75_000;

export interface RunningServer {
  url: string;
  services: Services;
  /** Until an admin can sign in. */
  firstAdminLink: string | null;
  /** Lets the requests under way finish, then stores what is waiting. */
  stop(): Promise<void>;
}

/** Gives the first admin's link. A disk that takes no writes must not keep stored prompts from being served. */
async function recordStart({ db, accounts, logger }: Services, origin: string): Promise<string | null> {
  try {
    await interruptAbandonedRuns(db, { atStart: true });
    await writeInstanceValue(db, 'url', origin);
    return await issueFirstAdminLink(accounts, origin);
  } catch (thrown) {
    const error = StorageError.from(thrown);
    if (!error) throw thrown;
    logger.error({ error }, `Serving what is stored. ${error.message}`);
    return null;
  }
}

/** One listener: `/api/*` goes to Hono, which is several times faster than a route handler, the rest to Next.js. */
export async function startServer(
  settings: Settings,
  pages: Pages,
  { dev = false } = {},
): Promise<RunningServer> {
  // better-auth relaxes its checks under an inherited NODE_ENV of test or development.
  Object.assign(process.env, { NODE_ENV: dev ? 'development' : 'production' });
  // A log file on a full disk loses lines. Without a listener, it would end the process.
  process.stderr.on('error', () => undefined);

  // The port comes first, so that a busy one is reported at once. Early requests wait for the rest.
  const early: Parameters<RequestListener>[] = [];
  let answer: RequestListener = (...exchange) => early.push(exchange);
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) =>
    answer(request, response),
  );
  const drain = prepareDrain(server);
  const url = await listen(server, settings.host, settings.port);

  const logger = createLogger(settings.logLevel ?? 'info');
  const services = await createServices(settings, logger);
  const firstAdminLink = await recordStart(services, settings.accounts.publicUrl ?? url);
  const api = createApi(services);
  const apiListener = createListener(api, services);
  const pageListener = pages.listenerFor(async (request) => api.fetch(request));
  const stopChores = startChores(services, settings);
  // One request's stray error is no reason to fail all the others.
  process.on('uncaughtException', (error) => logger.error({ error }, 'an error was not caught'));

  answer = (request, response) =>
    (request.url?.startsWith('/api/') ? apiListener : pageListener)(request, response);
  for (const exchange of early.splice(0)) answer(...exchange);

  return {
    url,
    services,
    firstAdminLink,
    async stop() {
      services.libraryWatch.end();
      if (!dev) await drain(settings.timeoutMs + DRAIN_MARGIN_MS);
      await stopChores();
      await pages.close();
      await services.close();
    },
  };
}
