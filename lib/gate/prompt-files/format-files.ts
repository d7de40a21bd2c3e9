import { promptName } from '@/lib/library/names';
import type { StoredVersion } from '@/lib/library/stored-version';
import type { TestCase } from '@/lib/suites/test-case';
import { formatYaml } from '@/lib/text/format-yaml';
import { SCHEMAS_FOLDER } from './prompt-file';

/** The files that hold a version, as `[path, text]`. */
export function formatPromptFiles(stored: StoredVersion, cases: TestCase[]): [string, string][] {
  const {
    version,
    owner,
    changelog,
    model_target,
    token_budget,
    max_output_tokens,
    schema_ref,
    enforcement,
  } = stored;
  const { system, user_template, examples, input_schema, schema } = stored;
  const metadata = {
    version,
    owner,
    changelog,
    model_target,
    token_budget,
    max_output_tokens,
    schema_ref,
    enforcement,
  };
  const content = {
    system,
    user_template,
    ...(examples.length > 0 && { examples }),
    ...(input_schema && { input_schema }),
  };

  const files: [string, string][] = [[`${promptName(stored)}.yaml`, formatYaml({ ...metadata, ...content })]];
  if (cases.length > 0) files.push([`${promptName(stored)}.suite.yaml`, formatYaml({ cases })]);
  if (schema) files.push([`${SCHEMAS_FOLDER}/${schema_ref}.json`, `${JSON.stringify(schema, null, 2)}\n`]);
  return files;
}
