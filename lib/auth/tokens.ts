import { insertToken, type TokenRow } from '@/db/api-tokens';
import type { Database } from '@/db/database';
import { type Doer, recordEvent } from '@/lib/audit/record-event';
import type { Actor } from './actor';
import { hashSecret, newSecret } from './secrets';

type NewToken = { name: string; environment?: TokenRow['environment'] };

export function createToken(db: Database, by: Doer, owner: Actor, { name, environment }: NewToken) {
  const token = `pg_${newSecret()}`;
  return db.transaction(async () => {
    const created = new Date().toISOString();
    const row = { user_id: owner.id, name, environment, created };
    const { id } = await insertToken(db, { ...row, hash: hashSecret(token), hint: token.slice(-4) });
    await recordEvent(db, by, {
      action: 'token.created',
      subject: owner.email,
      summary: `created the token ${name}`,
    });
    return { id, token };
  });
}
