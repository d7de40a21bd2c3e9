import type { Database } from '@/db/database';
import { deleteLinks, findLinkSubject, insertLink } from '@/db/links';
import { hashSecret, newSecret } from './secrets';

const LIFETIME_MS = 7 * 24 * 60 * 60 * 1000;

export interface Link {
  link: string;
  expires: string;
}

/**
 * A one-time link to a page. Unless told to keep them, it replaces any earlier one for its subject. The secret is in the
 * fragment, which a browser does not send, so it stays out of every proxy's log.
 */
export function issueLink(
  db: Database,
  subject: string,
  page: string,
  { keepEarlier = false } = {},
): Promise<Link> {
  const secret = newSecret();
  const expires = new Date(Date.now() + LIFETIME_MS);
  return db.transaction(async () => {
    if (!keepEarlier) await deleteLinks(db, subject);
    await insertLink(db, hashSecret(secret), subject, expires);
    return { link: `${page}#${secret}`, expires: expires.toISOString() };
  });
}

export function subjectOfLink(db: Database, secret: string): Promise<string | undefined> {
  return findLinkSubject(db, hashSecret(secret));
}
