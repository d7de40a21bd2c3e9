import type { Problem } from '@/lib/errors/app-error';
import { counted } from '@/lib/text/counted';

/** A list of problems goes into messages and repair prompts, so it stays short. */
export const MAX_PROBLEMS = 20;
const MAX_LISTED = 12;

export function clip(text: string, length = 80): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

export function capProblems(problems: Problem[]): Problem[] {
  const shown = problems
    .slice(0, MAX_PROBLEMS)
    .map(({ path, message }) => ({ path: clip(path, 300), message }));
  if (problems.length <= MAX_PROBLEMS) return shown;
  return [...shown, { path: '', message: `There are more problems than these ${MAX_PROBLEMS}.` }];
}

/** "a, b or c" */
export function either(choices: string[]): string {
  return choices.length > 1 ? `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}` : choices.join('');
}

export function eitherValue(values: unknown[]): string {
  const shown = values.slice(0, MAX_LISTED).map((value) => clip(JSON.stringify(value)));
  const hidden = values.length - shown.length;
  return either(hidden > 0 ? [...shown, `${hidden} more`] : shown);
}

export function eitherType(types: string[]): string {
  return either(
    types.map((type) => (type === 'null' ? type : `${/^[aio]/.test(type) ? 'an' : 'a'} ${type}`)),
  );
}

/** What each limit demands, worded to follow "must" or "has to". */
export const LIMITS = {
  minimum: (limit: number) => `be at least ${limit}`,
  maximum: (limit: number) => `be at most ${limit}`,
  exclusiveMinimum: (limit: number) => `be more than ${limit}`,
  exclusiveMaximum: (limit: number) => `be less than ${limit}`,
  minLength: (limit: number) => `have at least ${counted(limit, 'character')}`,
  maxLength: (limit: number) => `have at most ${counted(limit, 'character')}`,
  minItems: (limit: number) => `have at least ${counted(limit, 'item')}`,
  maxItems: (limit: number) => `have at most ${counted(limit, 'item')}`,
  minProperties: (limit: number) => `have at least ${counted(limit, 'field')}`,
  maxProperties: (limit: number) => `have at most ${counted(limit, 'field')}`,
};

export type Limit = keyof typeof LIMITS;
