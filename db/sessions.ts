import { eq, lt } from 'drizzle-orm';
import type { Database } from './database';
import { sessions } from './schema/auth';

export async function deleteSessionsOf(db: Database, userId: string): Promise<void> {
  await db.orm.delete(sessions).where(eq(sessions.userId, userId));
}

export async function deleteExpiredSessions(db: Database): Promise<void> {
  await db.orm.delete(sessions).where(lt(sessions.expiresAt, new Date()));
}
