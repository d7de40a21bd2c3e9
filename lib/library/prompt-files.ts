import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parse as parseYaml } from 'yaml';
import { jsonObjectSchema } from '@/lib/contracts/json-object-schema';
import type { JsonSchema } from '@/lib/contracts/json-schema';
import { parse } from '@/lib/errors/parse';
import { readTextFile } from '@/lib/text/read-text-file';
import { type PromptId, promptIdSchema } from './reference';
import { type VersionContent, versionContentSchema } from './version';

export interface PromptFolder {
  schemas: { name: string; schema: JsonSchema }[];
  prompts: (PromptId & VersionContent)[];
}

/** Reads `{agent}/{variant}.yaml` and `_schemas/{name}.json`. No agent's name starts with an underscore. */
export function readPromptFolder(folder: string): PromptFolder {
  const schemas = readdirSync(join(folder, '_schemas')).map((file) => ({
    name: basename(file, '.json'),
    schema: parse(jsonObjectSchema, JSON.parse(readTextFile(join(folder, '_schemas', file)))),
  }));
  const agents = readdirSync(folder, { withFileTypes: true }).filter(
    (entry) => entry.isDirectory() && !entry.name.startsWith('_'),
  );
  const prompts = agents.flatMap(({ name: agent }) =>
    readdirSync(join(folder, agent))
      .filter((file) => /^[^.]+\.yaml$/.test(file))
      .map((file) => ({
        ...parse(promptIdSchema, { agent, variant: basename(file, '.yaml') }),
        ...parse(versionContentSchema, parseYaml(readTextFile(join(folder, agent, file)))),
      })),
  );
  return { schemas, prompts };
}
