import { z } from 'zod';
import type { Database } from '@/db/database';
import { allSchemas, allSchemaUsers, findSchema, type SchemaRow, versionsUsing } from '@/db/schemas';
import { AppError } from '@/lib/errors/app-error';
import { jsonObjectSchema } from './json-object-schema';
import { clip } from './wording';

export const registeredSchemaSchema = z.object({
  name: z.string(),
  schema: jsonObjectSchema,
  created: z.string(),
});

export const schemaDetailSchema = registeredSchemaSchema.extend({
  used_by: z
    .array(
      z.object({
        agent: z.string(),
        variant: z.string(),
        version: z.string(),
        deprecated: z.string().nullable(),
      }),
    )
    .describe('The versions whose output it describes.'),
});

export const schemaListSchema = z.object({
  schemas: z.array(
    registeredSchemaSchema.omit({ schema: true }).extend({
      description: z
        .string()
        .nullable()
        .describe("The start of the schema's description, or else of its title."),
      prompts: z.array(z.string()).describe('The prompts that have a version which uses it.'),
    }),
  ),
});

export type SchemaDetail = z.infer<typeof schemaDetailSchema>;
export type SchemaList = z.infer<typeof schemaListSchema>;

/** Puts summary.v2 before summary.v10. */
const byName = new Intl.Collator('en', { numeric: true });

export async function requireSchema(db: Database, name: string): Promise<SchemaRow> {
  const row = await findSchema(db, name);
  if (!row)
    throw new AppError('not_found', `There is no schema named ${name}. Check the name, or register it.`);
  return row;
}

export async function describeSchema(db: Database, name: string): Promise<SchemaDetail> {
  return { ...(await requireSchema(db, name)), used_by: await versionsUsing(db, name) };
}

export async function listSchemas(db: Database): Promise<SchemaList> {
  const prompts = new Map<string | null, string[]>();
  for (const { schema_ref, agent, variant } of await allSchemaUsers(db)) {
    if (!prompts.has(schema_ref)) prompts.set(schema_ref, []);
    prompts.get(schema_ref)?.push(`${agent}/${variant}`);
  }
  const schemas = (await allSchemas(db)).map(({ name, schema, created }) => {
    const text = schema.description ?? schema.title;
    const description = typeof text === 'string' ? clip(text, 200) : null;
    return { name, created, description, prompts: prompts.get(name)?.sort() ?? [] };
  });
  return { schemas: schemas.sort((a, b) => byName.compare(a.name, b.name)) };
}
