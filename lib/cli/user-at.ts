import type { Database } from '@/db/database';
import { findUserByEmail, type UserRow } from '@/db/users';
import { emailSchema } from '@/lib/auth/fields';
import { AppError } from '@/lib/errors/app-error';
import { parse } from '@/lib/errors/parse';

/** The account that a command names. */
export async function userAt(db: Database, address: string): Promise<UserRow> {
  const email = parse(emailSchema, address);
  const user = await findUserByEmail(db, email);
  if (user) return user;
  throw new AppError(
    'validation_error',
    `${email} has no account. Check PROMPTGATE_DATA, or add one with promptgate user add.`,
  );
}
