import { align } from './align';
import { diffWords, type Piece } from './diff-words';

interface Span {
  text: string;
  changed: boolean;
}

export interface Line {
  kind: 'same' | 'removed' | 'added';
  /** Its number in the old text and in the new one. */
  before?: number;
  after?: number;
  /** A line break is among them only where it is itself the change. */
  spans: Span[];
  /** It came or went whole: no word is marked, and none of it may be folded away. */
  whole?: boolean;
}

interface LineDiff {
  lines: Line[];
  /** Some block differs too much to compare in time, and is shown as replaced whole. */
  coarse: boolean;
}

/** The page cannot respond while a comparison runs. */
const TIME_LIMIT_MS = 500;

const linesOf = (text: string) => (text === '' ? [] : text.split('\n'));
const unmarked = (text: string): Span[] => [{ text, changed: false }];

/** Cuts a block at each line break that both sides share, so that a line stands next to what it became. */
function hunksOf(pieces: Piece[]): Piece[][] {
  let hunk: Piece[] = [];
  const hunks = [hunk];
  for (const piece of pieces) {
    if (!piece.same) {
      hunk.push(piece);
      continue;
    }
    for (const [index, text] of piece.before.split('\n').entries()) {
      if (index > 0) {
        hunk = [];
        hunks.push(hunk);
      }
      hunk.push({ same: true, before: text, after: text });
    }
  }
  return hunks;
}

/** One side of a hunk, cut back into its lines. */
function spansByLine(pieces: Piece[], side: 'before' | 'after'): Span[][] {
  let line: Span[] = [];
  const lines = [line];
  for (const { same, [side]: text } of pieces) {
    const breakMatters = !same && text.trim() === '';
    for (const [index, part] of text.split('\n').entries()) {
      if (index > 0) {
        if (breakMatters) line.push({ text: '\n', changed: true });
        line = [];
        lines.push(line);
      }
      const last = line.at(-1);
      if (last?.changed === !same) last.text += part;
      else if (part) line.push({ text: part, changed: !same });
    }
  }
  return lines;
}

/** Compares by line, and then by word within each block of changed lines. */
export function diffText(before: string, after: string, timeLimitMs = TIME_LIMIT_MS): LineDiff {
  const deadline = Date.now() + timeLimitMs;
  const all = { same: false, before: linesOf(before), after: linesOf(after) };
  const lines: Line[] = [];
  let coarse = false;
  let oldNumber = 0;
  let newNumber = 0;

  for (const run of align(all.before, all.after, deadline) ?? [all]) {
    if (run.same) {
      for (const text of run.before)
        lines.push({ kind: 'same', before: ++oldNumber, after: ++newNumber, spans: unmarked(text) });
      continue;
    }
    const isEdit = run.before.length > 0 && run.after.length > 0;
    const pieces = isEdit ? diffWords(run.before.join('\n'), run.after.join('\n'), deadline) : null;
    coarse ||= isEdit && !pieces;
    const add = (side: (name: 'before' | 'after') => Span[][]) => {
      for (const spans of side('before'))
        lines.push({ kind: 'removed', before: ++oldNumber, spans, whole: !pieces });
      for (const spans of side('after'))
        lines.push({ kind: 'added', after: ++newNumber, spans, whole: !pieces });
    };
    if (pieces) for (const hunk of hunksOf(pieces)) add((name) => spansByLine(hunk, name));
    else add((name) => run[name].map(unmarked));
  }
  return { lines, coarse };
}
