import { seedSession, seedUser } from '@/testing/seed-user';

/** Writes the user and the session straight into the server's database, which takes no password hash. */
export async function signIn({ db, url }, role, page) {
  const { actor, token } = await seedUser(db, role);
  await page
    .context()
    .addCookies([{ ...(await seedSession(db, actor)), url, httpOnly: true, sameSite: 'Lax' }]);

  /** Gives `{ status, body }`, like `call` in the unit tests. */
  async function call(method, path, body) {
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers: { authorization: `Bearer ${token}` },
      body: JSON.stringify(body),
    });
    return { status: response.status, body: await response.json() };
  }
  return { ...actor, token, call };
}
