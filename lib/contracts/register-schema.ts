import { z } from 'zod';
import type { Database } from '@/db/database';
import { findSchema, insertSchema, type SchemaRow } from '@/db/schemas';
import { type Doer, recordEvent } from '@/lib/audit/record-event';
import { AppError, invalid } from '@/lib/errors/app-error';
import { parse } from '@/lib/errors/parse';
import { schemaProblems } from './admit-schema';
import type { JsonSchema } from './json-schema';

export const schemaNameSchema = z
  .string()
  .max(100, 'Use at most 100 characters.')
  .regex(
    /^[a-z0-9]+(?:[._-][a-z0-9]+)*$/,
    'Use lower-case letters and digits, joined by dots, hyphens or underscores, as in summary.v1.',
  )
  // The page for writing a schema has this name's address.
  .refine((name) => name !== 'new', 'The name "new" is reserved. Choose another, such as new.v1.');

/** Stores a schema under its name, for good. Registering the same content again changes nothing. */
export async function registerSchema(
  db: Database,
  by: Doer,
  { name, schema }: { name: string; schema: JsonSchema },
): Promise<SchemaRow> {
  parse(z.object({ name: schemaNameSchema }), { name });
  const problems = schemaProblems(schema);
  if (problems.length > 0) throw invalid(problems);

  return db.transaction(async () => {
    const existing = await findSchema(db, name);
    // Compared as text, because the order of keys is the order in which a model writes.
    if (existing && JSON.stringify(existing.schema) === JSON.stringify(schema)) return existing;
    if (existing) {
      throw new AppError(
        'conflict',
        `${name} already holds a different schema, and a schema never changes. Register this one under a new name.`,
      );
    }
    const row = { name, schema, created: new Date().toISOString() };
    await insertSchema(db, row);
    await recordEvent(db, by, {
      action: 'schema.registered',
      subject: name,
      summary: `registered the schema ${name}`,
    });
    return row;
  });
}
