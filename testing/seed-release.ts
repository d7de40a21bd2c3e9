import { insertRelease } from '@/db/releases';
import { insertVersion } from '@/db/versions';
import { registerSchema } from '@/lib/contracts/register-schema';
import { draftSchema } from '@/lib/gate/changes/draft';
import { indexPrompt } from '@/lib/library/index-prompt';
import { DRAFT } from './samples';

/** Puts a version straight into the database, for tests of what comes after the gate. */
export async function seedRelease(db, fields = {}, environments = ['dev', 'staging', 'prod']) {
  const { new_schema, ...content } = draftSchema.parse({ ...DRAFT, ...fields });
  if (new_schema) await registerSchema(db, 'system', { name: content.schema_ref, schema: new_schema });
  const created = new Date().toISOString();
  const version = await insertVersion(db, { ...content, created });
  for (const environment of environments) {
    await insertRelease(db, { version_id: version.id, environment, kind: 'change', created });
  }
  await indexPrompt(db, version);
  return version;
}
