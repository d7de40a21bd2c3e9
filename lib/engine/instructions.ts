import { z } from 'zod';
import { ENFORCEMENTS } from '@/lib/library/version';
import { readYamlFile } from '@/lib/text/read-yaml-file';

const instructionsSchema = z.record(
  z.enum([...ENFORCEMENTS, 'plain_text', 'answer_json', 'answer_choice', 'answer_text', 'repair']),
  z.string(),
);

/** The templates for every word that the engine adds to a prompt. They live in a file, like prompts. */
export type Instructions = z.infer<typeof instructionsSchema>;

export function readInstructions(file: string): Instructions {
  return instructionsSchema.parse(readYamlFile(file));
}
