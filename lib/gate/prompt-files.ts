import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parse as parseYaml } from 'yaml';
import { parse } from '@/lib/errors/parse';
import { suiteEditSchema } from '@/lib/suites/save-suite';
import type { TestCase } from '@/lib/suites/test-case';
import { readTextFile } from '@/lib/text/read-text-file';
import { type Draft, draftSchema } from './changes/draft';

export interface PromptFile {
  /** With its output schema as `new_schema`. */
  draft: Draft;
  /** On demand, since a suite is far larger than its prompt and seldom needed. */
  readCases(): TestCase[];
}

const readYaml = (file: string) => parseYaml(readTextFile(file));

function readPrompt(folder: string, agent: string, variant: string): PromptFile {
  const draft = parse(draftSchema, { agent, variant, ...readYaml(join(folder, agent, `${variant}.yaml`)) });
  const schemaFile = draft.schema_ref && join(folder, '_schemas', `${draft.schema_ref}.json`);
  const suiteFile = join(folder, agent, `${variant}.suite.yaml`);
  return {
    draft: { ...draft, new_schema: schemaFile ? JSON.parse(readTextFile(schemaFile)) : null },
    readCases: () => (existsSync(suiteFile) ? parse(suiteEditSchema, readYaml(suiteFile)).cases : []),
  };
}

/** Reads `{agent}/{variant}.yaml` with its suite and `_schemas/{name}.json`. No agent's name has an underscore. */
export function readPromptFolder(folder: string): PromptFile[] {
  const agents = readdirSync(folder, { withFileTypes: true }).filter(
    (entry) => entry.isDirectory() && !entry.name.startsWith('_'),
  );
  return agents.flatMap(({ name: agent }) =>
    readdirSync(join(folder, agent))
      .filter((file) => /^[^.]+\.yaml$/.test(file))
      .map((file) => readPrompt(folder, agent, basename(file, '.yaml'))),
  );
}
