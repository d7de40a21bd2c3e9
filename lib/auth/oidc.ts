import { once } from 'node:events';
import { AppError } from '@/lib/errors/app-error';
import type { AccountContext } from './context';
import { localPath } from './local-path';

const PROVIDER = 'oidc';
const DISCOVERY_MS = 10_000;

const unreachable = () =>
  new AppError(
    'conflict',
    'The single sign-on provider did not answer as expected. Try again, or have an admin check PROMPTGATE_OIDC_ISSUER.',
  );

/**
 * Built for each step and apart from the identity that checks passwords and sessions. Building it reads the
 * provider's discovery document, so a provider that is down holds up nothing else.
 */
async function connect(context: AccountContext, origin: string) {
  const { oidc } = context.settings;
  if (!oidc) throw new AppError('not_found', 'Single sign-on is not set up. Sign in with a password.');
  const { createIdentity } = await import('./identity');
  const { genericOAuth } = await import('better-auth/plugins/generic-oauth');

  const plugin = genericOAuth({
    config: [
      {
        providerId: PROVIDER,
        discoveryUrl: `${oidc.issuer}/.well-known/openid-configuration`,
        clientId: oidc.clientId,
        clientSecret: oidc.clientSecret,
        redirectURI: `${origin}/api/v1/oidc/callback`,
        scopes: ['openid', 'email'],
        requireIdTokenVerification: true,
        disableSignUp: true,
        // A subject is unique only within its issuer, and the issuer can be changed.
        accountSubject: ({ profile }) => (profile.sub ? `${oidc.issuer} ${profile.sub}` : ''),
      },
    ],
  });
  const deadline = once(AbortSignal.timeout(DISCOVERY_MS), 'abort').then(() => undefined);
  const identity = await Promise.race([createIdentity(context, [plugin]), deadline]);
  if (!identity) throw unreachable();
  return identity.api;
}

/** The provider's page to send the browser to, and the cookies that tie its answer to this browser. */
export async function startOidc(context: AccountContext, origin: string, next: string | undefined) {
  const api = await connect(context, origin);
  const callbackURL = localPath(next);
  const errorCallbackURL = `/sign-in?${new URLSearchParams({ next: callbackURL })}`;
  const started = await api
    .signInSocial({ body: { provider: PROVIDER, callbackURL, errorCallbackURL }, returnHeaders: true })
    .catch(() => undefined);
  if (!started?.response.url) throw unreachable();
  return { url: started.response.url, cookies: started.headers.getSetCookie() };
}

/** A redirect: onward with a session, or back to the sign-in page with an `error`. */
export async function finishOidc(
  context: AccountContext,
  origin: string,
  request: Request,
): Promise<Response> {
  const api = await connect(context, origin);
  return api.callbackOAuth({
    method: 'GET',
    params: { id: PROVIDER },
    query: Object.fromEntries(new URL(request.url).searchParams),
    headers: request.headers,
    asResponse: true,
  });
}
