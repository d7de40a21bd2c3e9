import { insertToken, listTokens, revokeTokens, type TokenRow } from '@/db/api-tokens';
import type { Database } from '@/db/database';
import { type Doer, recordEvent } from '@/lib/audit/record-event';
import { AppError, invalid } from '@/lib/errors/app-error';
import { type Actor, hasRole } from './actor';
import { requireEnabled } from './members';
import { hashSecret, newSecret } from './secrets';

const DAY_MS = 24 * 60 * 60 * 1000;

interface NewToken {
  name: string;
  environment?: TokenRow['environment'];
  expires_in_days?: number | null;
  /** When the token that asks for this one expires. Otherwise it could pass on a longer life. */
  notAfter?: string | null;
}

/** The token itself is in the answer and nowhere else. */
export async function createToken(db: Database, by: Doer, owner: Actor, wanted: NewToken) {
  const { name, environment = null, expires_in_days: days, notAfter } = wanted;
  const created = new Date().toISOString();
  const expires = days ? new Date(Date.now() + days * DAY_MS).toISOString() : null;
  if (notAfter && (!expires || expires > notAfter)) {
    const message = `A token cannot outlive the one that makes it, which expires at ${notAfter}.`;
    throw invalid([{ path: 'expires_in_days', message }]);
  }

  const token = `pg_${newSecret()}`;
  const shown = { name, hint: token.slice(-4), environment, created, expires };
  return db.transaction(async () => {
    await requireEnabled(db, owner);
    const { id } = await insertToken(db, { ...shown, user_id: owner.id, hash: hashSecret(token) });
    await recordEvent(db, by, {
      action: 'token.created',
      subject: owner.email,
      summary: `created the token ${name} for ${owner.email}`,
      details: { id, environment, expires },
    });
    return { id, ...shown, owner: owner.email, last_used: null, token };
  });
}

/** An admin sees everyone's tokens, and others their own. */
const visibleTo = (actor: Actor) => (hasRole(actor, 'admin') ? {} : { userId: actor.id });

export function tokensOf(db: Database, actor: Actor) {
  return listTokens(db, visibleTo(actor));
}

export function revokeToken(db: Database, actor: Actor, id: number) {
  return db.transaction(async () => {
    const [token] = await listTokens(db, { id, ...visibleTo(actor) });
    if (!token) throw new AppError('not_found', 'You have no such token. It may already be revoked.');
    await revokeTokens(db, { id });
    await recordEvent(db, actor, {
      action: 'token.revoked',
      subject: token.owner,
      summary: `revoked the token ${token.name} of ${token.owner}`,
      details: { id },
    });
    return token;
  });
}
