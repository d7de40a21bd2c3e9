import { OAuth2Server } from 'oauth2-mock-server';

/** A local OIDC provider that signs in, without asking, whoever `claims` describes at the time. */
export async function startOidcProvider() {
  const server = new OAuth2Server();
  await server.issuer.keys.generate('RS256');
  await server.start(0, '127.0.0.1');
  server.issuer.url = `http://127.0.0.1:${server.address().port}`;

  const provider = {
    claims: {},
    settings: {
      PROMPTGATE_OIDC_ISSUER: server.issuer.url,
      PROMPTGATE_OIDC_CLIENT_ID: 'promptgate',
      PROMPTGATE_OIDC_CLIENT_SECRET: 'dummy-client-secret',
    },
    stop: async () => server.listening && (await server.stop()),
  };
  server.service.on('beforeTokenSigning', ({ payload }) => Object.assign(payload, provider.claims));
  return provider;
}
