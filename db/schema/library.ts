import { index, integer, primaryKey, sqliteTable, text, unique } from 'drizzle-orm/sqlite-core';

// Times are ISO 8601 in UTC. JSON is kept as text, so that the order of a schema's keys survives.

export const schemas = sqliteTable('schemas', {
  name: text().primaryKey(),
  schema: text({ mode: 'json' }).$type<Record<string, unknown>>().notNull(),
  created: text().notNull(),
});

export const versions = sqliteTable(
  'versions',
  {
    id: integer().primaryKey({ autoIncrement: true }),
    agent: text().notNull(),
    variant: text().notNull(),
    version: text().notNull(),
    system: text().notNull(),
    user_template: text().notNull(),
    examples: text({ mode: 'json' }).$type<{ user: string; assistant: string }[]>().notNull(),
    input_schema: text({ mode: 'json' }).$type<Record<string, unknown>>(),
    schema_ref: text().references(() => schemas.name),
    enforcement: text({
      enum: ['native', 'prohibition', 'field_by_field', 'anchor', 'partial_fill'],
    }).notNull(),
    max_output_tokens: integer().notNull(),
    token_budget: integer().notNull(),
    model_target: text().notNull(),
    owner: text().notNull(),
    changelog: text().notNull(),
    created: text().notNull(),
    last_tested: text(),
    deprecated: text(),
  },
  (table) => [
    unique().on(table.agent, table.variant, table.version),
    index('versions_by_schema').on(table.schema_ref, table.agent, table.variant),
  ],
);

/** The part of a version that its author writes. */
export type VersionFields = Omit<
  typeof versions.$inferSelect,
  'id' | 'agent' | 'variant' | 'created' | 'last_tested' | 'deprecated'
>;

export const releases = sqliteTable(
  'releases',
  {
    id: integer().primaryKey({ autoIncrement: true }),
    version_id: integer()
      .notNull()
      .references(() => versions.id),
    environment: text({ enum: ['dev', 'staging', 'prod'] }).notNull(),
    kind: text({ enum: ['built-in', 'change'] }).notNull(),
    created: text().notNull(),
  },
  (table) => [index('releases_by_version').on(table.version_id), index('releases_by_time').on(table.created)],
);

/** A rollback is a row of its own, so that releases stay append-only. */
export const rollbacks = sqliteTable('rollbacks', {
  release_id: integer()
    .primaryKey()
    .references(() => releases.id),
  reason: text().notNull(),
  /** An e-mail address, or `system`. */
  rolled_back_by: text().notNull(),
  created: text().notNull(),
});

/** One row for each prompt, derived from its versions and drafts, so that listing never reads them all. */
export const promptIndex = sqliteTable(
  'prompt_index',
  {
    agent: text().notNull(),
    variant: text().notNull(),
    owner: text().notNull(),
    model_target: text().notNull(),
    /** Lower-cased by us, because SQLite folds the case of ASCII only. */
    search_text: text().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.agent, table.variant] }),
    index('prompts_by_owner').on(table.owner),
    index('prompts_by_model').on(table.model_target),
  ],
);

/** The revision at which each prompt last changed, by which a cache knows what it may keep. */
export const revisedPrompts = sqliteTable(
  'revised_prompts',
  { agent: text().notNull(), variant: text().notNull(), revision: integer().notNull() },
  (table) => [
    primaryKey({ columns: [table.agent, table.variant] }),
    index('revised_prompts_by_revision').on(table.revision),
  ],
);

/** One row, raised by every write that can change what a reference resolves to. */
export const libraryRevision = sqliteTable('library_revision', {
  id: integer().primaryKey(),
  revision: integer().notNull(),
});
