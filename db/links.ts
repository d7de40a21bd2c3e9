import { randomUUID } from 'node:crypto';
import { and, eq, gt } from 'drizzle-orm';
import type { Database } from './database';

// Links share better-auth's table, whose expired rows it clears away. The prefix keeps the two apart.
const identifierOf = (hash: string) => `link:${hash}`;

export async function insertLink(
  db: Database,
  hash: string,
  subject: string,
  expiresAt: Date,
): Promise<void> {
  const { verifications } = db.tables;
  const stamps = { createdAt: new Date(), updatedAt: new Date() };
  await db.orm
    .insert(verifications)
    .values({ id: randomUUID(), identifier: identifierOf(hash), value: subject, expiresAt, ...stamps });
}

/** Whom an unexpired link is for. */
export async function findLinkSubject(db: Database, hash: string): Promise<string | undefined> {
  const { verifications } = db.tables;
  const [row] = await db.orm
    .select({ subject: verifications.value })
    .from(verifications)
    .where(and(eq(verifications.identifier, identifierOf(hash)), gt(verifications.expiresAt, new Date())));
  return row?.subject;
}

export async function deleteLinks(db: Database, subject: string): Promise<void> {
  const { verifications } = db.tables;
  await db.orm.delete(verifications).where(eq(verifications.value, subject));
}
