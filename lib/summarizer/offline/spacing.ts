import { HAN, KANA, UNSPACED } from '@/lib/text/scripts';

const CJK = new RegExp(String.raw`[${HAN}${KANA}\u3000-\u303f\uff00-\uffef]`, 'u');
const CJK_LETTER = `[${HAN}${KANA}]`;
const MAY_BE_CJK = /[\u3000-\u9fff]/;
const UNSPACED_START = new RegExp(`^[${UNSPACED}]`, 'u');
const UNSPACED_END = new RegExp(`[${UNSPACED}]$`, 'u');

export function isMostlyCjk(lines: readonly string[]): boolean {
  return lines.filter((line) => MAY_BE_CJK.test(line)).length > lines.filter(Boolean).length / 2;
}

/** Whether the text sets Latin words and numbers apart from Chinese or Japanese, as some house styles do. */
function spacesScriptsApart(lines: readonly string[]): boolean {
  const seams = lines.join('\n').match(new RegExp(`[A-Za-z0-9] ?${CJK_LETTER}`, 'gu')) ?? [];
  return seams.filter((seam) => seam[1] === ' ').length > seams.length / 2;
}

/** The length of a full line, if lines were cut after so many characters with no regard for words. */
function measureCut(lines: readonly string[]): number | null {
  const lengths = lines.flatMap((line, i) => (line && lines[i + 1] ? line.length : [])).sort((a, b) => a - b);
  const median = lengths[lengths.length >> 1] ?? 0;
  const isFixed = lengths.filter((length) => length === median).length > lengths.length * 0.6;
  return isFixed && lengths.length >= 3 ? median : null;
}

function needsSpace(line: string, next: string): boolean {
  const end = line.slice(-2);
  if (/\S-$/.test(end)) return /^(?:(?:and|or|und|oder) |['"‘“(])/.test(next);
  if (CJK.test(line.slice(-1)) || CJK.test(next.charAt(0))) return false;
  // Chinese and Japanese lines break anywhere, even inside a number.
  if (/\d$/.test(end) && /^\d/.test(next) && CJK.test(line)) return false;
  return !(UNSPACED_END.test(end) && UNSPACED_START.test(next));
}

/** Returns a test for whether the break between two wrapped lines of this text took the place of a space. */
export function judgeSpaces(lines: readonly string[]): (line: string, next: string) => boolean {
  if (!isMostlyCjk(lines)) return needsSpace;

  const cut = measureCut(lines);
  const scriptSeam = new RegExp(`^(?:${CJK_LETTER}[A-Za-z0-9]|[A-Za-z0-9]${CJK_LETTER})$`, 'u');
  let isApart: boolean | undefined;
  return (line, next) => {
    const seam = line.slice(-1) + next.charAt(0);
    if (scriptSeam.test(seam)) {
      isApart ??= spacesScriptsApart(lines);
      return isApart;
    }
    if (!needsSpace(line, next)) return false;
    if (line.length !== cut) return true;
    // A space at the cut was trimmed, which left one of the two lines a character short.
    const nextLostSpace = next.length === cut - 1 && CJK.test(next.slice(-1));
    return nextLostSpace || /^[\p{Ll},.;:]\p{Lu}|^[,;:]\p{L}/u.test(seam);
  };
}
