import { hasRole } from '@/lib/auth/actor';
import type { Caller } from '@/lib/auth/caller';
import { checkSession } from '@/lib/auth/sessions';
import { AppError } from '@/lib/errors/app-error';
import type { Dialect } from './dialect';
import { refuseCrossSite } from './origin';
import type { Route, RouteContext } from './route';
import type { Services } from './services';

const outsideLimit = (environment: string) =>
  new AppError(
    'forbidden',
    `This token is limited to reading and running prompts in ${environment}. Use another token for this.`,
  );

function identify(
  route: Route,
  services: Services,
  request: Request,
  dialect: Dialect,
): Promise<Caller | null> {
  const header = request.headers.get('authorization');
  const bearer = header && dialect.bearerOf(header);
  if (bearer) return services.accounts.checkToken(bearer);
  if (route.method !== 'get') refuseCrossSite(services, request);
  return checkSession(services.accounts, request.headers);
}

/** Applies a route's rule, before the body is read. */
export async function authorize(
  route: Route,
  {
    services,
    request,
    address,
  }: Pick<RouteContext<unknown, unknown, unknown>, 'services' | 'request' | 'address'>,
  dialect: Dialect,
): Promise<Caller | null> {
  const caller = await identify(route, services, request, dialect);
  checkRole(route, caller);
  if (!caller && route.method !== 'get') await services.accounts.visits.take(`${address()} ${route.path}`);
  return caller;
}

export function checkRole(route: Route, caller: Caller | null): void {
  if (caller?.environment && !route.environmentOf) throw outsideLimit(caller.environment);
  if (route.access === 'public') return;
  if (!caller) throw new AppError('unauthorized', 'Sign in, or send an API token as Authorization: Bearer.');
  if (hasRole(caller.actor, route.access)) return;
  throw new AppError(
    'forbidden',
    `This needs the ${route.access} role, and yours is ${caller.actor.role}. Ask an admin to change it.`,
  );
}

/** The rest of the rule, which has to wait for the parsed request. */
export function checkEnvironment(
  route: Route,
  caller: Caller | null,
  input: { params: unknown; query: unknown; body: unknown },
): void {
  if (!caller?.environment) return;
  const wanted = route.environmentOf?.(input);
  if (wanted !== 'any' && wanted !== caller.environment) throw outsideLimit(caller.environment);
}
