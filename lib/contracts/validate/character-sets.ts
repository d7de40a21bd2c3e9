/** Code points as inclusive ranges, in order. */
export type Ranges = [number, number][];

const LAST_CODE_POINT = 0x10ffff;
// Apart, so that a high surrogate never stands before a low one and reads as a pair.
const BLOCKS: Ranges = [
  [0, 0xdbff],
  [0xdc00, 0xffff],
  [0x10000, LAST_CODE_POINT],
];

let blockTexts: string[] | undefined;
const known = new Map<string, Ranges>();

/** These treat everything beyond ASCII alike, so they need no walk through a million characters. */
const ASCII_SET = /^\\[dw]$/i;

function asciiRanges(set: string): Ranges {
  const member = new RegExp(set, 'u');
  const candidates: Ranges = Array.from({ length: 0x80 }, (_, code) => [code, code]);
  candidates.push([0x80, LAST_CODE_POINT]);
  return joined(candidates.filter(([first]) => member.test(String.fromCodePoint(first))));
}

function textOf([first, last]: [number, number]): string {
  let text = '';
  for (let start = first; start <= last; start += 1024) {
    text += String.fromCodePoint(...Array.from({ length: 1024 }, (_, index) => start + index));
  }
  return text;
}

function joined(pieces: Ranges): Ranges {
  const ranges: Ranges = [];
  for (const piece of pieces) {
    const previous = ranges.at(-1);
    if (previous?.[1] === piece[0] - 1) previous[1] = piece[1];
    else ranges.push(piece);
  }
  return ranges;
}

/** What `.`, `\s`, `\p{L}` and the like match in ECMAScript. The engine is asked, since RE2's tables differ. */
export function rangesOf(set: string): Ranges {
  if (ASCII_SET.test(set)) return asciiRanges(set);
  let ranges = known.get(set);
  if (!ranges) {
    blockTexts ??= BLOCKS.map(textOf);
    // Runs are matched in pieces, because an unbounded one can overflow the engine's stack.
    const pieces = blockTexts.flatMap((text) => {
      const first = text.codePointAt(0) ?? 0;
      const width = first > 0xffff ? 2 : 1;
      return Array.from(
        text.matchAll(new RegExp(`${set}{1,4096}`, 'gu')),
        ({ index, 0: run }): Ranges[number] => [
          first + index / width,
          first + (index + run.length) / width - 1,
        ],
      );
    });
    ranges = joined(pieces);
    known.set(set, ranges);
  }
  return ranges;
}
