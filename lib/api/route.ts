import type { z } from 'zod';
import type { Actor, Role } from '@/lib/auth/actor';
import type { Environment } from '@/lib/library/environments';
import type { Reply } from './reply';
import type { Services } from './services';

export type Access = 'public' | Role;

type ActorFor<Least extends Access> = Actor | (Least extends 'public' ? null : never);

export interface RouteContext<Params, Query, Body, Who = Actor> {
  services: Services;
  actor: Who;
  params: Params;
  query: Query;
  body: Body;
  requestId: string;
  request: Request;
  /** The client's address, for rate limits. */
  address(): string;
  /** When the caller's token expires, if they used one that does. */
  tokenExpires: string | null;
  /** The environment to which the caller's token is limited, if it is. */
  tokenEnvironment: Environment | null;
}

export interface Route<
  Params = unknown,
  Query = unknown,
  Body = unknown,
  Answer = unknown,
  Least extends Access = Access,
> {
  method: 'get' | 'post' | 'put' | 'patch' | 'delete';
  /** Below `/api/v1`, with parameters written `{name}`. */
  path: string;
  summary: string;
  /** The least role that may call it. */
  access: Least;
  /** Opens the route to tokens that are limited to one environment. Every other route refuses them. */
  environmentOf?(request: { params: Params; query: Query; body: Body }): Environment | 'any';
  params?: z.ZodType<Params>;
  query?: z.ZodType<Query>;
  /** JSON, unless it is `fileBody`. */
  body?: z.ZodType<Body>;
  /** In place of the usual 4 MB. */
  maxBodyMb?: number;
  /** With `envelopeSchema`, the HTTP status follows the envelope, and bad input is an envelope too. */
  response: z.ZodType<Answer>;
  /** Of a successful answer, when it is not JSON. */
  mediaType?: string;
  status?: 201 | 202;
  handle(
    context: RouteContext<Params, Query, Body, ActorFor<Least>>,
  ): Promise<NoInfer<Answer> | Reply | Response>;
}

/** Declares a route once, for the router and the OpenAPI document alike. */
export function route<Params, Query, Body, Answer, Least extends Access>(
  definition: Route<Params, Query, Body, Answer, Least>,
): Route {
  return definition;
}
