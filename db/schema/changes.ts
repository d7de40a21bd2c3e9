import { index, integer, primaryKey, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { users } from './auth';
import { type VersionFields, versions } from './library';

export type DraftFields = VersionFields & { new_schema: Record<string, unknown> | null };

export const changes = sqliteTable(
  'changes',
  {
    id: integer().primaryKey({ autoIncrement: true }),
    kind: text({ enum: ['draft', 'promotion'] }).notNull(),
    status: text({ enum: ['open', 'released', 'closed'] }).notNull(),
    agent: text().notNull(),
    variant: text().notNull(),
    target: text({ enum: ['dev', 'staging', 'prod'] }).notNull(),
    /** A draft's own, or a copy of the version that is to be promoted. */
    content: text({ mode: 'json' }).$type<DraftFields>().notNull(),
    /** The version being promoted, or the one that a released draft became. */
    version_id: integer().references(() => versions.id),
    /** Null, like `updated_by`, for a built-in version that an upgrade brought. */
    author_id: text().references(() => users.id),
    /** Counts the edits, so that a writer can tell that it is behind. */
    revision: integer().notNull(),
    updated_by: text().references(() => users.id),
    created: text().notNull(),
    updated: text().notNull(),
  },
  (table) => [
    index('changes_by_prompt').on(table.agent, table.variant),
    index('changes_by_version').on(table.version_id),
    index('changes_by_status').on(table.status),
  ],
);

/** Everyone who has edited a change. Like its author, they cannot approve it. */
export const changeEditors = sqliteTable(
  'change_editors',
  {
    change_id: integer()
      .notNull()
      .references(() => changes.id),
    user_id: text()
      .notNull()
      .references(() => users.id),
  },
  (table) => [primaryKey({ columns: [table.change_id, table.user_id] })],
);
