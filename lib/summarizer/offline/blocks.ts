import { endsSentence } from './punctuation';
import { detectWrapping } from './unwrap';

/** A paragraph on one line, without its Markdown marker. `data` is code, a table row or a rule. */
export interface Block {
  kind: 'text' | 'item' | 'heading' | 'data';
  text: string;
}

const FENCE = /^(?:```|~~~)/;
const UNDERLINE = /^(?:={3,}|-{3,})$/;
const DATA = /^(?:\||[-=*_ ]{3,}$|\[[^\]]+\]: )/;
const HEADING = /^#{1,6} /;
const ITEM = /^(?:[-*+–] |[•◦▪‣] ?|\d{1,2}[.)] )/;

function readMarker(line: string): Block {
  if (DATA.test(line)) return { kind: 'data', text: line };
  if (HEADING.test(line)) return { kind: 'heading', text: line.replace(HEADING, '').replace(/ #+$/, '') };
  if (ITEM.test(line)) return { kind: 'item', text: line.replace(ITEM, '') };
  return { kind: 'text', text: line };
}

/** Splits normalized text into paragraphs, undoing hard wraps. */
export function readBlocks(text: string): Block[] {
  const lines = text.split('\n').map((line) => line.replace(/^[> ]+/, ''));
  const wrapping = detectWrapping(lines);
  const blocks: { kind: Block['kind']; lines: string[] }[] = [];
  let inCode = false;

  for (const [i, line] of lines.entries()) {
    if (!line) continue;
    const previous = lines[i - 1];
    const open = previous ? blocks.at(-1) : undefined;
    const { kind, text: content } = readMarker(line);

    if (FENCE.test(line) || inCode) {
      if (FENCE.test(line)) inCode = !inCode;
      blocks.push({ kind: 'data', lines: [line] });
      continue;
    }
    if (open?.kind === 'text' && open.lines.length === 1 && UNDERLINE.test(line)) {
      if (!endsSentence(previous ?? '')) open.kind = 'heading';
      continue;
    }
    // A wrap can leave a dash or a number at the start of a line, where it looks like a list marker.
    const midSentence = open?.kind === 'text' && !endsSentence(previous ?? '') && !previous?.endsWith(':');
    const mayContinue = kind === 'text' || (kind === 'item' && midSentence);
    const isOpen = open?.kind === 'text' || open?.kind === 'item';
    if (isOpen && mayContinue && wrapping.isWrap(previous ?? '', line)) open.lines.push(line);
    else blocks.push({ kind, lines: [content] });
  }
  return blocks.map((block) => ({ kind: block.kind, text: wrapping.join(block.lines) }));
}

export function totalLength(blocks: readonly Block[]): number {
  return blocks.reduce((sum, { text }) => sum + text.length, 0);
}
