import { z } from 'zod';
import type { Database } from '@/db/database';
import { findVersion } from '@/db/versions';
import { schemaProblems } from '@/lib/contracts/admit-schema';
import { jsonObjectSchema } from '@/lib/contracts/json-object-schema';
import type { JsonSchema } from '@/lib/contracts/json-schema';
import { schemaNameSchema } from '@/lib/contracts/register-schema';
import { AppError, invalid, type Problem } from '@/lib/errors/app-error';
import { promptName } from '@/lib/library/names';
import { promptIdSchema } from '@/lib/library/reference';
import { schemaNamed } from '@/lib/library/stored-version';
import { type Runnable, versionContentSchema } from '@/lib/library/version';

export const draftSchema = z.strictObject({
  ...promptIdSchema.shape,
  ...versionContentSchema.shape,
  new_schema: jsonObjectSchema
    .nullable()
    .default(null)
    .describe('An output schema that is not registered yet. The release registers it as `schema_ref`.'),
});

export type Draft = z.infer<typeof draftSchema>;

const within = (field: string, schema: JsonSchema): Problem[] =>
  schemaProblems(schema).map(({ path, message }) => ({
    path: field,
    message: path ? `At ${path}: ${message}` : message,
  }));

export async function outputSchemaProblems(
  db: Database,
  { schema_ref, new_schema }: Draft,
): Promise<Problem[]> {
  const fault = (message: string) => [{ path: 'schema_ref', message }];
  if (schema_ref === null) return new_schema ? fault('Name the new schema, for example ticket.v1.') : [];

  const registered = await schemaNamed(db, schema_ref);
  if (!new_schema) {
    return registered
      ? []
      : fault(`There is no schema ${schema_ref}. Register it, or send it as new_schema.`);
  }
  if (registered && JSON.stringify(registered) !== JSON.stringify(new_schema)) {
    return fault(
      `${schema_ref} is registered with other content, and schemas never change. Choose a new name.`,
    );
  }
  const [nameIssue] = schemaNameSchema.safeParse(schema_ref).error?.issues ?? [];
  return [...(nameIssue ? fault(nameIssue.message) : []), ...within('new_schema', new_schema)];
}

function inputSchemaProblems({ input_schema }: Draft): Problem[] {
  if (!input_schema) return [];
  if (input_schema.type === 'object') return within('input_schema', input_schema);
  return [
    {
      path: 'input_schema',
      message: 'An input is an object of variables. Give the schema "type": "object".',
    },
  ];
}

/** Refuses, field by field, a draft whose schemas could not be enforced. */
export async function checkSchemas(db: Database, draft: Draft): Promise<void> {
  const problems = [...inputSchemaProblems(draft), ...(await outputSchemaProblems(db, draft))];
  if (problems.length > 0) throw invalid(problems);
}

export async function checkVersionIsFree(db: Database, draft: Draft): Promise<void> {
  if (!(await findVersion(db, draft, draft.version))) return;
  const message = `${promptName(draft)} ${draft.version} exists, and versions never change. Choose a higher one.`;
  throw new AppError('conflict', message, [{ path: 'version', message }]);
}

/** A draft as the engine takes it. Its name is not a reference, because nothing can resolve a draft. */
export async function runnableOf(db: Database, draft: Draft): Promise<Runnable> {
  const { new_schema, ...content } = draft;
  return {
    ...content,
    ref: `${promptName(draft)} ${draft.version} (draft)`,
    schema: new_schema ?? (await schemaNamed(db, draft.schema_ref)),
    warnings: [],
  };
}
