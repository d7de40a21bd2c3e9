import { randomUUID } from 'node:crypto';
import type { Context } from 'hono';
import { type Envelope, envelopeSchema } from '@/lib/engine/envelope';
import { FAILURES } from '@/lib/engine/outcome';
import { failureEnvelope } from '@/lib/engine/trace';
import { AppError } from '@/lib/errors/app-error';
import { parse } from '@/lib/errors/parse';
import { authorize, checkEnvironment } from './authorize';
import { readJson } from './read-body';
import { envelopeResponse, errorResponse } from './responses';
import type { Route } from './route';
import type { Services } from './services';

const ENVELOPED_CODES = ['validation_error', 'too_large', 'unknown'];

async function answer(route: Route, services: Services, http: Context, requestId: string): Promise<Response> {
  const request = http.req.raw;
  const caller = await authorize(route, services, request);
  const input = {
    params: route.params && parse(route.params, http.req.param()),
    query: route.query && parse(route.query, http.req.query()),
    body: route.body && parse(route.body, await readJson(request)),
  };
  checkEnvironment(route, caller, input);
  const result = await route.handle({ services, actor: caller?.actor ?? null, requestId, request, ...input });
  if (result instanceof Response) return result;
  if (route.response === envelopeSchema) return envelopeResponse(result as Envelope);
  return Response.json(result, { status: route.status });
}

/** Parses the request, calls the route, and turns whatever it throws into an answer that is safe to show. */
export async function serveRoute(route: Route, services: Services, http: Context): Promise<Response> {
  const requestId = randomUUID();
  const response = await answer(route, services, http, requestId).catch((thrown: unknown) => {
    const expected = thrown instanceof AppError;
    const error = expected ? thrown : new AppError('unknown', FAILURES.internal.message);
    const facts = { request_id: requestId, route: `${route.method} ${route.path}`, code: error.code };
    if (expected) services.logger.info(facts, 'request refused');
    else services.logger.error({ ...facts, error: thrown }, 'request failed unexpectedly');

    return route.response === envelopeSchema && ENVELOPED_CODES.includes(error.code)
      ? envelopeResponse(failureEnvelope(error, requestId))
      : errorResponse(error, requestId);
  });
  response.headers.set('x-request-id', requestId);
  response.headers.set('x-content-type-options', 'nosniff');
  if (!response.headers.has('cache-control')) response.headers.set('cache-control', 'no-store');
  return response;
}
