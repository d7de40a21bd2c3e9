import { expect, test } from 'vitest';
import { seedSession } from '@/testing/seed-user';
import { startApp } from '@/testing/start-app';

test('a cookie write is taken only from our own pages, or from no browser at all', async () => {
  const app = await startApp({ settings: { PROMPTGATE_PUBLIC_URL: 'https://prompts.example/' } });
  const { actor, token } = await app.as('viewer');
  const { name, value } = await seedSession(app.services.db, actor);

  for (const [headers, status] of [
    [{}, 200],
    [{ 'sec-fetch-site': 'same-origin' }, 200],
    [{ origin: 'https://prompts.example' }, 200],
    [{ origin: 'http://localhost' }, 200],
    [{ 'sec-fetch-site': 'same-site', origin: 'http://localhost:8080' }, 403],
    [{ 'sec-fetch-site': 'cross-site' }, 403],
    [{ origin: 'http://localhost:8080' }, 403],
    [{ origin: 'https://prompts.example.elsewhere.example' }, 403],
    [{ origin: 'null' }, 403],
    [{ authorization: 'Basic cHJveHk6cHJveHk=' }, 200],
    [{ authorization: 'Basic cHJveHk6cHJveHk=', origin: 'https://elsewhere.example' }, 403],
    [{ authorization: `Bearer ${token}`, origin: 'https://elsewhere.example' }, 200],
  ]) {
    const init = { headers: { cookie: `__Secure-${name}=${value}`, ...headers } };
    const answer = await app.anonymous('PATCH', '/account', { name: 'Sample' }, init);
    expect(answer.status, JSON.stringify(headers)).toBe(status);
  }
});
