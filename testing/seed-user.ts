import { randomUUID } from 'node:crypto';
import { insertUser } from '@/db/users';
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
