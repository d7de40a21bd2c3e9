import { type Notes, quoted } from './report';

const TAG = /\{\{\{([^{}]*)\}\}\}|\{\{([^{}]*)\}\}/g;
const VALID_NAME = /^[\p{L}_][\p{L}\p{M}\p{N}_]*$/u;
// Mustache takes anything between braces for a name, but JSON or a sentence there was never meant as one.
const LIKELY_NAME = /^(?=.*[\p{L}\p{N}])[\p{L}\p{M}\p{N}_$@][\p{L}\p{M}\p{N}_$@.:/ -]{0,99}$/u;

type Piece = { text: string; name?: string };

function explainText(tag: string, inner: string): string | undefined {
  if (inner.startsWith('/')) return undefined;
  if (/^[#^]/.test(inner)) {
    return `The section ${quoted(tag)} stays as text, because templates here have no logic. Pass its result as a variable.`;
  }
  return `${quoted(tag)} is not a variable, so it stays as text.`;
}

/** Text, and the variables between it. */
function readPieces(source: string, notes: Notes): Piece[] {
  const pieces: Piece[] = [];
  let text = '';
  let position = 0;
  for (const { index, 0: tag, 1: triple, 2: double } of source.matchAll(TAG)) {
    text += source.slice(position, index);
    position = index + tag.length;
    const inner = (triple ?? double ?? '').trim();
    const name = inner.replace(/^&\s*/, '');
    if (VALID_NAME.test(name) || LIKELY_NAME.test(name)) {
      pieces.push({ text, name });
      text = '';
    } else if (inner.startsWith('!')) {
      notes.add('lost', `The comment ${quoted(tag)} is left out.`);
      // As in Mustache, a comment that is alone on its line takes the line with it.
      const lineEnd = /^\r?\n/.exec(source.slice(position, position + 2))?.[0];
      if (lineEnd && (index === 0 || source[index - 1] === '\n')) position += lineEnd.length;
    } else {
      const message = explainText(tag, inner);
      if (message) notes.add('lost', message);
      text += tag;
    }
  }
  return [...pieces, { text: text + source.slice(position) }];
}

/** Text as our grammar must spell it. Braces that run up to a variable need no escape. */
function escapeText(text: string, isBeforeVariable: boolean): string {
  return text.replace(/(?=[\\{])(\\*)(\{*)/g, (run, backslashes: string, braces: string, at: number) => {
    if (isBeforeVariable && at + run.length === text.length) return backslashes + run;
    return braces.length > 1 ? `${backslashes}\\${run}` : run;
  });
}

export const hasVariables = (source: string, notes: Notes) => readPieces(source, notes).length > 1;

/** Rewrites one prompt's Mustache texts as templates that render the same. They share their variables. */
export function fromMustache(sources: string[], notes: Notes): string[] {
  const texts = sources.map((source) => readPieces(source, notes));
  const names = new Set(texts.flat().flatMap(({ name }) => name ?? []));
  const renames = new Map<string, string>();
  const counts = new Map<string, number>();

  for (const name of [...names].filter((each) => !VALID_NAME.test(each))) {
    const stem = (name.match(/[\p{L}\p{M}\p{N}_]+/gu) ?? []).join('_').replace(/^(?![\p{L}_])/u, '_');
    let renamed = stem;
    while (names.has(renamed)) {
      counts.set(stem, (counts.get(stem) ?? 1) + 1);
      renamed = `${stem}_${counts.get(stem)}`;
    }
    names.add(renamed);
    renames.set(name, renamed);
    notes.add(
      'renamed',
      `The variable {{${name}}} is now {{${renamed}}}. Applications must pass the new name.`,
    );
  }

  const write = ({ text, name }: Piece) =>
    name === undefined
      ? escapeText(text, false)
      : `${escapeText(text, true)}{{${renames.get(name) ?? name}}}`;
  return texts.map((pieces) => pieces.map(write).join(''));
}
