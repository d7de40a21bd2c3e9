import { randomUUID } from 'node:crypto';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import type { Hono } from 'hono';
import { referenceSchema } from '@/lib/library/reference';
import { checkEnvironment, checkRole } from './authorize';
import { writeReply } from './reply';
import { promptReply, resolveRoute } from './routes/resolve';
import type { Services } from './services';

const PLAIN_RESOLVE = /^\/api\/v1\/resolve\/([^/]+)\/([^/]+)\/([^/]+)\/([^/]+)$/;

/**
 * Puts the API on a socket. The one request that a fleet sends all day, a resolve with a token and no query,
 * skips the router and its `Request`, which cost more than the work does. It is held to the route's own rule,
 * and whatever does not succeed is handed to the router, so every refusal comes from one place.
 */
export function createListener(api: Hono, services: Services): RequestListener {
  // Next.js needs the real Request and Response.
  const throughRouter = getRequestListener(api.fetch, { overrideGlobalObjects: false });

  async function resolveDirectly(request: IncomingMessage, response: ServerResponse, parts: string[]) {
    try {
      const [, agent, environment, variant, version] = parts;
      const params = referenceSchema.parse({ agent, environment, variant, version });
      const caller = await services.accounts.checkToken(request.headers.authorization ?? '');
      checkRole(resolveRoute, caller);
      checkEnvironment(resolveRoute, caller, { params, query: {}, body: undefined });
      const reply = promptReply(services, await services.resolve(params), request.headers['if-none-match']);
      writeReply(response, reply, randomUUID());
    } catch {
      void throughRouter(request, response);
    }
  }

  return (request, response) => {
    const parts =
      request.method === 'GET' && request.headers.authorization && PLAIN_RESOLVE.exec(request.url ?? '');
    void (parts ? resolveDirectly(request, response, parts) : throughRouter(request, response));
  };
}
