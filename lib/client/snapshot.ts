import { isJsonObject, type JsonObject } from '@/lib/contracts/json-schema';
import { PromptgateError } from './error';
import type { PromptData } from './types';

export const SNAPSHOT_FORMAT = 1;

const isPrompt = (value: unknown) =>
  isJsonObject(value) &&
  ['system', 'user_template', 'output_instructions'].every((key) => typeof value[key] === 'string');

/** A snapshot's prompts, by reference. They are copies, which the client is free to freeze. */
export function promptsOf(snapshot: unknown): [string, PromptData][] {
  const { format, prompts }: JsonObject = isJsonObject(snapshot) ? snapshot : {};
  if (typeof format === 'number' && format > SNAPSHOT_FORMAT) {
    throw new PromptgateError(
      'validation_error',
      'The snapshot was written by a newer Promptgate. Upgrade the client.',
    );
  }
  if (format !== SNAPSHOT_FORMAT || !isJsonObject(prompts) || !Object.values(prompts).every(isPrompt)) {
    throw new PromptgateError(
      'validation_error',
      'This is not a snapshot. Pass the parsed JSON that promptgate pull wrote.',
    );
  }
  return Object.entries(structuredClone(prompts) as Record<string, PromptData>);
}
