import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { z } from 'zod';
import { jsonObjectSchema } from '@/lib/contracts/json-object-schema';
import { testCaseSchema } from '@/lib/suites/test-case';
import { readYamlFile } from '@/lib/text/read-yaml-file';
import { draftSchema } from '../changes/draft';

export const starterSchema = z.strictObject({
  id: z.string(),
  title: z.string(),
  description: z.string(),
  draft: draftSchema.omit({ owner: true }).describe('With an owner, this is a body for POST /changes.'),
  sample_input: jsonObjectSchema,
  cases: z.array(testCaseSchema).describe('A first suite. Its recorded outputs are model-written samples.'),
});

/** A working prompt to begin a new one from. */
export type Starter = z.infer<typeof starterSchema>;

export function readStarters(folder: string): Starter[] {
  return readdirSync(folder).map((file) =>
    starterSchema.parse({
      id: basename(file, '.yaml'),
      ...jsonObjectSchema.parse(readYamlFile(join(folder, file))),
    }),
  );
}
