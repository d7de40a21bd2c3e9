import type { JsonSchema } from '@/lib/contracts/json-schema';
import { clip } from '@/lib/contracts/wording';
import { AppError } from '@/lib/errors/app-error';
import { parse } from '@/lib/errors/parse';
import { type VersionContent, versionContentSchema } from '@/lib/library/version';
import { counted } from '@/lib/text/counted';
import { estimateTokens } from '@/lib/text/estimate-tokens';
import type { Expectations } from '../origin';
import { readConfig } from './config';
import { createIncluder } from './includes';
import type { Export, ExportRow } from './read-export';
import { Notes, quoted } from './report';
import { toTurns } from './turns';

// Langfuse has no budget, so this leaves the variables ample room.
const TOKENS_FOR_INPUT = 32_000;

export interface Converted {
  content: VersionContent;
  schema: JsonSchema | null;
  expects: Expectations;
}

export interface Conversion {
  name: string;
  /** Which version was taken, or why the prompt is refused. */
  message: string;
  notes: Notes;
  converted?: Converted;
}

function listed(words: string[]): string {
  const more = words.length - 20;
  return words.slice(0, 20).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

function noteHistory(versions: ExportRow[], taken: ExportRow, notes: Notes): void {
  const others = versions.filter((row) => row !== taken).map((row) => `${row.version}`);
  if (others.length > 0) {
    notes.add('lost', `Left out: ${counted(others.length, 'other version')} (${listed(others)}).`);
  }
  const distinct = (field: 'labels' | 'tags') => [...new Set(versions.flatMap((row) => row[field]))];
  const labels = distinct('labels').filter((label) => label !== 'latest' && label !== 'production');
  if (labels.length > 0) {
    notes.add('lost', `Labels are left out (${listed(labels.map(quoted))}). Here, releases set the labels.`);
  }
  const tags = distinct('tags');
  if (tags.length > 0) notes.add('lost', `Tags are left out (${listed(tags.map(quoted))}).`);
}

function convertRow(row: ExportRow, owner: string, include: (text: string) => string, notes: Notes) {
  if (row.type === 'chat' && typeof row.prompt === 'string') {
    throw new AppError(
      'validation_error',
      'It is a chat prompt, but holds no list of messages. Export it again.',
    );
  }
  const turns = toTurns(row.prompt, include, notes);
  if (turns.user_template.trim() === '')
    throw new AppError('validation_error', 'It is empty. Write it here by hand.');
  const { schema, ...settings } = readConfig(row.config, notes);
  const source = `Imported from Langfuse: ${quoted(row.name)}, version ${row.version}.`;
  const content = parse(versionContentSchema, {
    ...turns,
    ...settings,
    version: '1.0.0',
    token_budget: TOKENS_FOR_INPUT,
    owner: clip(owner, 199),
    changelog: `${source}\n\n${clip(row.commitMessage ?? '', 5000)}`,
  });
  const ownTokens = estimateTokens(JSON.stringify([turns, schema]));
  content.token_budget = Math.min(TOKENS_FOR_INPUT + Math.ceil(ownTokens / 1000) * 1000, 10_000_000);
  return { content, schema };
}

/** Turns each prompt of an export into the content of a first version, or says why it cannot. */
export function convertExport(prompts: Export, owner: string): Conversion[] {
  const includerFor = createIncluder(prompts);
  return Array.from(prompts, ([name, versions]): Conversion => {
    const [newest] = versions;
    const production = versions.find((row) => row.labels.includes('production'));
    const row = production ?? newest;
    const notes = new Notes();
    try {
      const version = convertRow(row, owner, includerFor(row, notes), notes);
      noteHistory(versions, row, notes);
      const type = typeof row.prompt === 'string' ? 'text' : 'chat';
      const expects = { type, taken_version: row.version, highest_version: newest.version } as const;
      const why = production ? 'labelled production' : 'the newest, as none is labelled production';
      return { name, message: `Version ${row.version}, ${why}.`, notes, converted: { ...version, expects } };
    } catch (error) {
      if (!(error instanceof AppError)) throw error;
      return { name, message: error.message, notes: new Notes() };
    }
  });
}
