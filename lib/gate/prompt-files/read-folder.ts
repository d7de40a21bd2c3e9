import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { z } from 'zod';
import { jsonObjectSchema } from '@/lib/contracts/json-object-schema';
import { AppError, describeProblems } from '@/lib/errors/app-error';
import { parse } from '@/lib/errors/parse';
import { suiteEditSchema } from '@/lib/suites/save-suite';
import { parseJsonData, parseYamlText } from '@/lib/text/parse-data';
import { readTextFile } from '@/lib/text/read-text-file';
import { draftSchema } from '../changes/draft';
import { fromMarkdown } from './from-markdown';
import { type PromptFile, SCHEMAS_FOLDER } from './prompt-file';

/** No agent's name starts with an underscore, so such folders are free for other things. */
const PASSED_OVER = /^[._]|^node_modules$|^(readme|changelog|licen[cs]e|contributing)\.md$/i;
const PROMPT = /^([^/]+)\/([^/.]+)\.ya?ml$/i;
const MARKDOWN = /\.(md|markdown)$/i;

function filesUnder(folder: string, prefix = ''): string[] {
  return readdirSync(join(folder, prefix), { withFileTypes: true })
    .filter(({ name }) => !PASSED_OVER.test(name))
    .flatMap((entry) =>
      entry.isDirectory() ? filesUnder(folder, `${prefix}${entry.name}/`) : [prefix + entry.name],
    )
    .sort();
}

/** The prompt files in a folder, and the other files, which will not be read as prompts. */
export function listPromptFiles(folder: string): { prompts: string[]; others: string[] } {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new AppError('validation_error', `${folder} is not a folder. Name the one that holds the prompts.`);
  }
  const files = filesUnder(folder);
  const prompts = files.filter((path) => PROMPT.test(path) || MARKDOWN.test(path));
  const suites = new Set(prompts.map(suitePathOf));
  return { prompts, others: files.filter((path) => !prompts.includes(path) && !suites.has(path)) };
}

const suitePathOf = (path: string) => path.replace(/\.\w+$/, '.suite.yaml');

function parseIn<Schema extends z.ZodType>(path: string, schema: Schema, value: unknown): z.output<Schema> {
  try {
    return parse(schema, value);
  } catch (error) {
    if (!(error instanceof AppError)) throw error;
    throw new AppError('validation_error', `${path}: ${describeProblems(error.details?.slice(0, 20) ?? [])}`);
  }
}

/** Reads one prompt with its schema and suite. `owner` is for a Markdown file that names none. */
export function readPromptFile(folder: string, path: string, owner = ''): PromptFile {
  const textOf = (file: string) => readTextFile(join(folder, file));
  const [, agent, variant] = PROMPT.exec(path) ?? [];
  const { fields, notes } = agent
    ? {
        fields: { ...parseIn(path, jsonObjectSchema, parseYamlText(textOf(path), path)), agent, variant },
        notes: [],
      }
    : fromMarkdown({ folder, path, text: textOf(path), owner });
  const draft = parseIn(path, draftSchema, fields);

  const schemaPath = `${SCHEMAS_FOLDER}/${encodeURIComponent(draft.schema_ref ?? '')}.json`;
  if (draft.schema_ref && existsSync(join(folder, schemaPath))) {
    draft.new_schema = parseIn(schemaPath, jsonObjectSchema, parseJsonData(textOf(schemaPath), schemaPath));
  }
  const suitePath = suitePathOf(path);
  const readCases = () =>
    existsSync(join(folder, suitePath))
      ? parseIn(suitePath, suiteEditSchema, parseYamlText(textOf(suitePath), suitePath)).cases
      : null;
  return { path, draft, readCases, notes };
}

export function readPromptFolder(folder: string): PromptFile[] {
  return listPromptFiles(folder).prompts.map((path) => readPromptFile(folder, path));
}
