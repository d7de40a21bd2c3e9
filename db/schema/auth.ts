import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';

/** Accounts are disabled, never deleted, and keep their e-mail address: history refers to them. */
export const users = sqliteTable('users', {
  id: text().primaryKey(),
  email: text().notNull().unique(),
  name: text().notNull(),
  role: text({ enum: ['viewer', 'author', 'reviewer', 'admin'] }).notNull(),
  disabled: integer({ mode: 'boolean' }).notNull().default(false),
});
