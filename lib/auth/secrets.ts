import { hash, randomBytes } from 'node:crypto';
import type { Database } from '@/db/database';
import { readInstanceValue, writeInstanceValue } from '@/db/instance-values';

export const newSecret = (): string => randomBytes(32).toString('base64url');

/** 256 random bits cannot be guessed, so a fast hash protects them as well as a slow one would. */
export const hashSecret = (secret: string): string => hash('sha256', secret);

/** What session cookies are signed with. It is made once, so that sessions outlast a restart. */
export function signingSecret(db: Database): Promise<string> {
  return db.transaction(async () => {
    const stored = await readInstanceValue(db, 'signing_secret');
    if (stored) return stored;
    const secret = newSecret();
    await writeInstanceValue(db, 'signing_secret', secret);
    return secret;
  });
}
