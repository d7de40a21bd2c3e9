import { eq, lt } from 'drizzle-orm';
import type { Database } from './database';

export async function deleteSessionsOf(db: Database, userId: string): Promise<void> {
  const { sessions } = db.tables;
  await db.orm.delete(sessions).where(eq(sessions.userId, userId));
}

export async function deleteExpiredSessions(db: Database): Promise<void> {
  const { sessions } = db.tables;
  await db.orm.delete(sessions).where(lt(sessions.expiresAt, new Date()));
}
