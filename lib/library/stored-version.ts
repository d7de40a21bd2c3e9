import { z } from 'zod';
import type { Database } from '@/db/database';
import { findSchema } from '@/db/schemas';
import { findVersion, type VersionRow } from '@/db/versions';
import { jsonObjectSchema } from '@/lib/contracts/json-object-schema';
import type { JsonSchema } from '@/lib/contracts/json-schema';
import { AppError } from '@/lib/errors/app-error';
import { promptName } from './names';
import type { PromptId } from './reference';
import { versionContentSchema } from './version';

export const storedVersionSchema = z.object({
  agent: z.string(),
  variant: z.string(),
  ...versionContentSchema.shape,
  schema: jsonObjectSchema.nullable().describe('The schema that `schema_ref` names.'),
  created: z.string(),
  last_tested: z.string().nullable(),
  deprecated: z.string().nullable(),
});

export type StoredVersion = z.infer<typeof storedVersionSchema>;

export async function schemaNamed(db: Database, name: string | null): Promise<JsonSchema | null> {
  return name === null ? null : ((await findSchema(db, name))?.schema ?? null);
}

export async function toStoredVersion(
  db: Database,
  { id: _id, ...version }: VersionRow,
): Promise<StoredVersion> {
  return { ...version, schema: await schemaNamed(db, version.schema_ref) };
}

export async function requireVersion(db: Database, prompt: PromptId, version: string): Promise<VersionRow> {
  const row = await findVersion(db, prompt, version);
  if (row) return row;
  throw new AppError(
    'not_found',
    `${promptName(prompt)} has no version ${version}. Its history lists those it has.`,
  );
}
