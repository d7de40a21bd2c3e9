import { promptName } from '@/lib/library/names';
import type { StoredVersion } from '@/lib/library/stored-version';
import type { TestCase } from '@/lib/suites/test-case';
import { formatYaml } from '@/lib/text/format-yaml';
import { SCHEMAS_FOLDER } from './prompt-file';

/** Short fields first, so that they are not lost below a long prompt. */
const FIELDS = [
  'version',
  'owner',
  'changelog',
  'model_target',
  'token_budget',
  'max_output_tokens',
  'schema_ref',
  'enforcement',
  'system',
  'user_template',
] as const;

/** The files that hold a version, as `[path, text]`. */
export function formatPromptFiles(stored: StoredVersion, cases: TestCase[]): [string, string][] {
  const { examples, input_schema, schema, schema_ref } = stored;
  const content = {
    ...Object.fromEntries(FIELDS.map((field) => [field, stored[field]])),
    ...(examples.length > 0 && { examples }),
    ...(input_schema && { input_schema }),
  };

  const files: [string, string][] = [[`${promptName(stored)}.yaml`, formatYaml(content)]];
  if (cases.length > 0) files.push([`${promptName(stored)}.suite.yaml`, formatYaml({ cases })]);
  if (schema) files.push([`${SCHEMAS_FOLDER}/${schema_ref}.json`, `${JSON.stringify(schema, null, 2)}\n`]);
  return files;
}
