import { endsSentence } from '@/lib/summarizer/offline/punctuation';
import { detectWrapping } from '@/lib/summarizer/offline/unwrap';

/** In points. `y` is the baseline, and grows up the page. */
export interface Line {
  text: string;
  left: number;
  right: number;
  y: number;
  size: number;
}

const PAGE_NUMBER = /^[-– ]*(?:page )?\d{1,4}(?: ?(?:\/|of) ?\d+)?[-– ]*$/i;
/** The time and the address that a browser prints in the margins. */
const PRINT_STAMP = /^[\d/.-]{6,10},? \d{1,2}:\d\d\b|^(?:https?|file|about):\S+ \d+\/\d+$/;
const LIST_ITEM = /^(?:[•◦▪‣●]|\d{1,2}[.)] |[-–] )/;

const widthOf = (line?: Line) => (line ? line.right - line.left : 0);

/** The usual step from one line to the next, as a multiple of the type's size. */
function measureLeading(lines: Line[]): number {
  const steps = lines
    .map((line, i) => (line.y - (lines[i + 1]?.y ?? line.y)) / line.size)
    .filter((step) => step > 0.8)
    .sort((a, b) => a - b);
  return steps[Math.floor(steps.length / 4)] ?? 1.2;
}

/** Drops page numbers, and the headers and footers that stand apart from the text on page after page. */
function withoutMargins(pages: Line[][], leading: number): Line[][] {
  const margins = pages.flatMap((lines) => {
    const heights = [...new Set(lines.map(({ y }) => Math.round(y)))].sort((a, b) => a - b);
    const edges = [heights.slice(0, 2), heights.slice(-2).reverse()];
    return lines.filter(({ y, size }) =>
      edges.some(
        ([edge, inner = 0]) => Math.round(y) === edge && Math.abs(edge - inner) > size * leading * 1.5,
      ),
    );
  });
  const keyOf = ({ text, y }: Line) => `${Math.round(y)} ${text.replace(/\d+/g, '#')}`;
  const counts = new Map<string, number>();
  for (const key of margins.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  const repeats = (line: Line) => (counts.get(keyOf(line)) ?? 0) >= Math.max(2, pages.length / 3);
  const dropped = new Set(
    margins.filter((line) => PAGE_NUMBER.test(line.text) || PRINT_STAMP.test(line.text) || repeats(line)),
  );
  return pages.map((lines) => lines.filter((line) => !dropped.has(line)));
}

function endsParagraph(before: Line | undefined, line: Line, next: Line, leading: number): boolean {
  if (Math.abs(line.size - next.size) > line.size * 0.12) return true;
  if (/^\p{Ll}/u.test(next.text) && !endsSentence(line.text)) return false;
  // Negative at the top of a new column or page.
  const step = line.y - next.y;
  if (step > line.size * leading * 1.25) return true;

  const fullness = widthOf(line) / Math.max(widthOf(before), widthOf(next), 1);
  if (!endsSentence(line.text) && !line.text.endsWith(':'))
    return fullness < 0.6 || /^[•◦▪‣●]/.test(next.text);
  const isIndented = step > 0 && next.left - line.left > line.size * 0.8;
  return isIndented || fullness < 0.8 || LIST_ITEM.test(next.text);
}

/**
 * A PDF knows only lines. Paragraphs are told by gaps, indents, short last lines and changes of size.
 * `emptyPages` counts from 1, and includes a scan that has only a header or a number stamped on it.
 */
export function joinParagraphs(pages: Line[][]): { text: string; emptyPages: number[] } {
  const leading = measureLeading(pages.flat());
  const bodies = withoutMargins(pages, leading);
  const lines = bodies.flat();
  const paragraphs: string[][] = [];
  for (const [i, line] of lines.entries()) {
    const previous = lines[i - 1];
    if (previous && !endsParagraph(lines[i - 2], previous, line, leading)) paragraphs.at(-1)?.push(line.text);
    else paragraphs.push([line.text]);
  }
  const { join } = detectWrapping(lines.map(({ text }) => text));
  return {
    text: paragraphs.map(join).join('\n\n'),
    emptyPages: bodies.flatMap((body, i) => (body.length === 0 ? i + 1 : [])),
  };
}
