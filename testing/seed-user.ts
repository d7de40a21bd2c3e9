import { createHmac, randomUUID } from 'node:crypto';
import { insertUser } from '@/db/users';
import { signingSecret } from '@/lib/auth/secrets';
import { createToken } from '@/lib/auth/tokens';

/** A user with a unique address and an API token, but no password: hashing one is slow by design. */
export function seedUser(db, role, environment = undefined) {
  const id = randomUUID();
  const name = `${role}-${id.slice(0, 8)}`;
  const actor = { id, email: `${name}@example.com`, name, role };
  return db.transaction(async () => {
    await insertUser(db, actor);
    const { token } = await createToken(db, 'system', actor, { name: 'tests', environment });
    return { actor, token };
  });
}

/** A session, and the cookie that better-auth would have set for it. */
export async function seedSession(db, actor) {
  const token = randomUUID();
  const now = new Date();
  const expiresAt = new Date(now.getTime() + 3_600_000);
  await db.orm
    .insert(db.tables.sessions)
    .values({ id: token, token, userId: actor.id, expiresAt, createdAt: now, updatedAt: now });
  const signature = createHmac('sha256', await signingSecret(db))
    .update(token)
    .digest('base64');
  return { name: 'promptgate.session_token', value: encodeURIComponent(`${token}.${signature}`) };
}
