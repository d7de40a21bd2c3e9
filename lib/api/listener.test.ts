import { expect, test, vi } from 'vitest';
import { listenApp } from '@/testing/listen-app';
import { seedRelease } from '@/testing/seed-release';
import { startApp } from '@/testing/start-app';

const PATHS = [
  'travel/prod/tips/latest',
  'travel/dev/tips/1.0.0',
  'travel/prod/tips/9.0.0',
  'travel/prod/tips/9.0.0?fallback=true',
  'travel/prod/%74ips/latest',
  'travel/live/tips/latest',
];

async function describe(response) {
  const { status, headers } = response;
  const names = ['content-type', 'etag', 'cache-control', 'x-content-type-options', 'www-authenticate'];
  const body = (await response.text()).replace(headers.get('x-request-id'), 'ID');
  return {
    status,
    body,
    id: headers.get('x-request-id').length,
    headers: names.map((name) => headers.get(name)),
  };
}

test('a resolve gets the same answer on a socket as from the router, whoever asks', async () => {
  const app = await startApp();
  await seedRelease(app.services.db);
  const routed = vi.spyOn(app.api, 'fetch');
  const { url } = await listenApp(app);
  const [viewer, limited, disabled] = [
    await app.as('viewer'),
    await app.as('viewer', { environment: 'dev' }),
    await app.as('viewer'),
  ];
  await app.call('PATCH', `/users/${disabled.actor.id}`, { disabled: true });
  const bearer = ({ token }) => ({ authorization: `Bearer ${token}` });
  const etag = (await viewer.call('GET', `/resolve/${PATHS[0]}`)).headers.get('etag');

  routed.mockClear();
  await fetch(`${url}/api/v1/resolve/${PATHS[0]}`, { headers: bearer(viewer) });
  expect(routed).not.toHaveBeenCalled();

  const statuses = new Set();
  for (const headers of [
    ...[viewer, limited, disabled].map(bearer),
    { ...bearer(viewer), 'if-none-match': `W/${etag}` },
    { authorization: `Basic ${btoa(`user:${viewer.token}`)}` },
    {},
  ]) {
    for (const path of PATHS.map((each) => `/api/v1/resolve/${each}`)) {
      const onSocket = await describe(await fetch(url + path, { headers }));
      expect(onSocket, path).toEqual(await describe(await app.api.request(path, { headers })));
      statuses.add(onSocket.status);
    }
  }
  expect([...statuses].sort()).toEqual([200, 304, 400, 401, 403, 404]);
});
