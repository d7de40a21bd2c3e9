import { z } from 'zod';
import { isJsonObject } from '@/lib/contracts/json-schema';
import { capProblems } from '@/lib/contracts/wording';
import { AppError, invalid } from '@/lib/errors/app-error';
import { parse } from '@/lib/errors/parse';
import { parseJsonData } from '@/lib/text/parse-data';

const MAX_PROMPTS = 1000;
const MAX_VERSIONS = 50_000;
const HOW = 'Export the prompts from Langfuse as JSON, and use that file.';

const words = z
  .array(z.string())
  .nullish()
  .transform((list) => list ?? []);

const rowSchema = z.object({
  name: z
    .string()
    .max(1000)
    .refine((name) => name.trim() !== '', 'Give the prompt a name.'),
  version: z.coerce.number('Use a whole number.').int().min(1).max(1_000_000_000).default(1),
  prompt: z.union([z.string(), z.array(z.unknown())], 'Use a text, or a list of chat messages.'),
  type: z.enum(['text', 'chat']).nullish(),
  config: z.unknown().optional(),
  labels: words,
  tags: words,
  commitMessage: z.string().nullish(),
});

/** One version of one prompt. */
export type ExportRow = z.infer<typeof rowSchema>;

/** Each name's versions, the newest first. */
export type Export = Map<string, [ExportRow, ...ExportRow[]]>;

function readRow(value: unknown, index: number): ExportRow {
  try {
    return parse(rowSchema, value);
  } catch (error) {
    if (!(error instanceof AppError)) throw error;
    const place = (path: string) => [`Entry ${index + 1}`, path].filter(Boolean).join(', ');
    throw invalid(
      capProblems(error.details ?? []).map(({ path, message }) => ({ path: place(path), message })),
    );
  }
}

/** Takes their list of versions, or the single version that their API answers with. */
export function readExport(text: string, source: string): Export {
  const value = /^\s*[[{]/.test(text) ? parseJsonData(text, source) : null;
  const list: unknown = isJsonObject(value) && 'prompt' in value ? [value] : value;
  if (!Array.isArray(list) || list.length === 0) {
    throw new AppError('validation_error', `${source} is not a JSON list of prompts. ${HOW}`);
  }
  const tooMany = (what: string) =>
    new AppError('validation_error', `${source} holds over ${what}. Split it, and import each part.`);
  if (list.length > MAX_VERSIONS) throw tooMany(`${MAX_VERSIONS.toLocaleString('en')} versions`);

  const prompts: Export = new Map();
  for (const row of list.map(readRow)) {
    const versions = prompts.get(row.name);
    if (versions) versions.push(row);
    else prompts.set(row.name, [row]);
  }
  if (prompts.size > MAX_PROMPTS) throw tooMany(`${MAX_PROMPTS.toLocaleString('en')} prompts`);
  for (const versions of prompts.values()) versions.sort((a, b) => b.version - a.version);
  return prompts;
}
