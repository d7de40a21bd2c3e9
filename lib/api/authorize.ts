import { hasRole } from '@/lib/auth/actor';
import type { Caller } from '@/lib/auth/caller';
import { checkSession } from '@/lib/auth/sessions';
import { AppError } from '@/lib/errors/app-error';
import { refuseCrossSite } from './origin';
import type { Route, RouteContext } from './route';
import type { Services } from './services';

const outsideLimit = (environment: string) =>
  new AppError(
    'forbidden',
    `This token is limited to reading and running prompts in ${environment}. Use another token for this.`,
  );

function identify(route: Route, services: Services, request: Request): Promise<Caller | null> {
  const header = request.headers.get('authorization');
  // Basic credentials are meant for a proxy in front, and a browser sends them with every request.
  if (header && !/^Basic /i.test(header)) return services.accounts.checkToken(header);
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
): Promise<Caller | null> {
  const caller = await identify(route, services, request);

  if (caller?.environment && !route.environmentOf) throw outsideLimit(caller.environment);
  if (route.access === 'public') {
    if (!caller && route.method !== 'get') services.accounts.visits.take(`${address()} ${route.path}`);
    return caller;
  }
  if (!caller) throw new AppError('unauthorized', 'Sign in, or send an API token as Authorization: Bearer.');
  if (hasRole(caller.actor, route.access)) return caller;
  throw new AppError(
    'forbidden',
    `This needs the ${route.access} role, and yours is ${caller.actor.role}. Ask an admin to change it.`,
  );
}

/** The rest of the rule, which has to wait for the parsed request. */
export function checkEnvironment(
  route: Route,
  caller: Caller | null,
  input: { params: unknown; body: unknown },
): void {
  if (!caller?.environment) return;
  const wanted = route.environmentOf?.(input);
  if (wanted !== 'any' && wanted !== caller.environment) throw outsideLimit(caller.environment);
}
