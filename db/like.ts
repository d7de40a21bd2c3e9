import { type SQL, type SQLWrapper, sql } from 'drizzle-orm';

/** For a LIKE pattern whose escape is `!`. */
export const literally = (text: string) => text.replace(/[!%_]/g, '!$&');

/** Give both in lower case: LIKE ignores the case of ASCII in SQLite, and heeds it in PostgreSQL. */
export const containing = (text: SQLWrapper, word: string): SQL =>
  sql`${text} like ${`%${literally(word)}%`} escape '!'`;
