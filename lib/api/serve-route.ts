import { randomUUID } from 'node:crypto';
import type { Context } from 'hono';
import { StorageError } from '@/db/storage-error';
import { RateLimited } from '@/lib/auth/rate-limit';
import { type Envelope, envelopeSchema } from '@/lib/engine/envelope';
import { FAILURES } from '@/lib/engine/outcome';
import { failureEnvelope, Trace } from '@/lib/engine/trace';
import { AppError } from '@/lib/errors/app-error';
import { parse } from '@/lib/errors/parse';
import { authorize, checkEnvironment } from './authorize';
import { clientAddress } from './client-address';
import { type Dialect, NATIVE } from './dialect';
import { linger } from './linger';
import { readBody } from './read-body';
import { Reply, send, socketOf } from './reply';
import { envelopeReply } from './responses';
import type { Route } from './route';
import type { Services } from './services';

async function answer(
  route: Route,
  services: Services,
  http: Context,
  requestId: string,
  dialect: Dialect,
): Promise<Reply | Response> {
  const request = http.req.raw;
  const incoming = socketOf(http)?.incoming;
  const address = () =>
    clientAddress(incoming?.socket.remoteAddress, request.headers, services.accounts.settings.trustedProxies);
  const caller = await authorize(route, { services, request, address }, dialect);
  const input = {
    params: route.params && parse(route.params, http.req.param()),
    query: route.query && parse(route.query, http.req.query()),
    body: await readBody(route, { request, arrived: incoming?.complete ?? false }),
  };
  checkEnvironment(route, caller, input);
  const result = await route.handle({
    services,
    request,
    requestId,
    address,
    params: input.params,
    query: input.query,
    body: input.body,
    actor: caller?.actor ?? null,
    tokenExpires: caller?.expires ?? null,
    tokenEnvironment: caller?.environment ?? null,
  });
  if (result instanceof Reply || result instanceof Response) return result;
  if (route.response === envelopeSchema) return envelopeReply(result as Envelope);
  return Reply.json(result, route.status);
}

/** The failures for which an envelope has a status. The rest keep the shape that other routes use. */
function envelopeOf(error: AppError, requestId: string): Envelope | undefined {
  if (error instanceof RateLimited) {
    const retryAfterMs = error.retryAfterSeconds * 1000;
    return new Trace(requestId).envelope({ status: 'rate_limit', message: error.message, retryAfterMs });
  }
  const enveloped = ['validation_error', 'too_large', 'unavailable', 'unknown'].includes(error.code);
  return enveloped ? failureEnvelope(error, requestId) : undefined;
}

/** Parses the request, calls the route, and turns whatever it throws into an answer that is safe to show. */
export async function serveRoute(
  route: Route,
  services: Services,
  http: Context,
  dialect = NATIVE,
): Promise<Response> {
  const requestId = randomUUID();
  const answered = await answer(route, services, http, requestId, dialect).catch((thrown: unknown) => {
    const storage = StorageError.from(thrown);
    const expected = !storage && thrown instanceof AppError;
    const error = expected ? thrown : (storage ?? new AppError('unknown', FAILURES.internal.message));
    const facts = { request_id: requestId, route: `${route.method} ${route.path}`, code: error.code };
    if (expected) services.logger.info(facts, 'request refused');
    else services.logger.error({ ...facts, error: thrown }, 'request failed unexpectedly');

    const envelope = route.response === envelopeSchema && envelopeOf(error, requestId);
    const refusal = envelope ? envelopeReply(envelope) : dialect.refuse(error, requestId);
    return error.code === 'too_large' ? linger(http.req.raw, refusal) : refusal;
  });
  return send(http, answered, requestId);
}
