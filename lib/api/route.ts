import type { z } from 'zod';
import type { Services } from './services';

export interface RouteContext<Params, Query, Body> {
  services: Services;
  params: Params;
  query: Query;
  body: Body;
  requestId: string;
  request: Request;
}

export interface Route<Params = unknown, Query = unknown, Body = unknown, Answer = unknown> {
  method: 'get' | 'post' | 'put' | 'patch' | 'delete';
  /** Below `/api/v1`, with parameters written `{name}`. */
  path: string;
  summary: string;
  params?: z.ZodType<Params>;
  query?: z.ZodType<Query>;
  body?: z.ZodType<Body>;
  /** With `envelopeSchema`, the HTTP status follows the envelope, and bad input is an envelope too. */
  response: z.ZodType<Answer>;
  status?: 201 | 202;
  handle(context: RouteContext<Params, Query, Body>): Promise<NoInfer<Answer> | Response>;
}

/** Declares a route once, for the router and the OpenAPI document alike. */
export function route<Params, Query, Body, Answer>(definition: Route<Params, Query, Body, Answer>): Route {
  return definition;
}
