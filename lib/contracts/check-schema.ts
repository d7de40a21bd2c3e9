import { z } from 'zod';
import type { Database } from '@/db/database';
import { schemaProblems } from './admit-schema';
import { jsonObjectSchema } from './json-object-schema';
import { schemaNameSchema } from './register-schema';
import { requireSchema } from './registry';
import { BUMPS, requiredBump } from './required-bump';
import { judgeValue } from './validator';

const problemsSchema = z.array(
  z.object({ path: z.string().describe('A JSON Pointer.'), message: z.string() }),
);
const level = z.enum(BUMPS);

export const bumpReasonsSchema = z.array(
  z.object({ level, side: z.enum(['input', 'output']), path: z.string(), message: z.string() }),
);

export const verdictSchema = z.object({ valid: z.boolean(), errors: problemsSchema });

export const checkRequestSchema = z.strictObject({
  schema: jsonObjectSchema,
  value: z.unknown().optional().describe('A value to try against it.'),
  replaces: schemaNameSchema.optional().describe('A registered schema to compare it with, as an output.'),
});

export const schemaCheckSchema = z.object({
  problems: problemsSchema.describe('Why it could not be registered. With any, the other fields are null.'),
  verdict: verdictSchema.nullable(),
  bump: z
    .object({
      level,
      reasons: bumpReasonsSchema,
    })
    .nullable(),
});

export type CheckRequest = z.infer<typeof checkRequestSchema>;
export type SchemaCheck = z.infer<typeof schemaCheckSchema>;

/** All that can be said of a schema that is still being written. Nothing is stored. */
export async function checkSchema(
  db: Database,
  { schema, value, replaces }: CheckRequest,
): Promise<SchemaCheck> {
  const before = replaces === undefined ? null : await requireSchema(db, replaces);
  const problems = schemaProblems(schema);
  if (problems.length > 0) return { problems, verdict: null, bump: null };
  return {
    problems,
    verdict: value === undefined ? null : judgeValue(schema, value),
    bump: before && requiredBump({ input: {}, output: before.schema }, { input: {}, output: schema }),
  };
}
