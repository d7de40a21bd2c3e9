import { randomUUID } from 'node:crypto';
import type { Server } from './installation';

/** Invites another admin, accepts the invitation, and gives the session's cookie. */
export async function signIn({ url, call }: Server): Promise<string> {
  const { link } = await call<{ link: string }>('POST', '/users', {
    email: 'browser@example.com',
    role: 'admin',
  });
  const body = JSON.stringify({ secret: new URL(link).hash.slice(1), password: randomUUID() });
  const [cookie] = (
    await fetch(`${url}/api/v1/set-password`, { method: 'POST', body })
  ).headers.getSetCookie();
  if (!cookie) throw new Error('The invitation gave no session.');
  return cookie.replace(/;.*/, '');
}
