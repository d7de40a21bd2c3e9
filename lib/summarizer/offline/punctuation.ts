// The insides of character classes, for regular expressions with the `u` flag.

/** Sentence ends that need a space after them, since they also occur inside numbers, names and addresses. */
export const SPACED_STOPS = '.!?…';

/** Sentence ends of Chinese, Japanese, Indic scripts, Arabic, Urdu, Armenian, Ethiopic, Burmese and Khmer. */
export const CERTAIN_STOPS = '。｡！？।॥؟۔։።။។';

/** What may follow a sentence end and still belong to it. German closes a quotation with `“` or `«`. */
export const CLOSERS = String.raw`"'”’“»«」』）)\]*_`;

/** `[12]`, `[3, 4]`, `[^1]`, `[a]`, `[citation needed]`; not the `[sic]` of a quotation, nor a link's text. */
export const CITATION = String.raw`\[(?:\^?\d[\d,;–\- ]{0,20}|[a-z]|note \d+|edit|[a-z]{1,20} needed)\](?!\()`;

const ENDING = new RegExp(`[${SPACED_STOPS}${CERTAIN_STOPS}][${CLOSERS} ]*(?: ?${CITATION})*$`, 'u');

export function endsSentence(text: string): boolean {
  return ENDING.test(text.slice(-60));
}

export function isQuestion(text: string): boolean {
  return /[?？؟]\P{L}{0,3}$/u.test(text.slice(-4));
}

const PAIRS = ['()', '（）', '“”', '„“', '«»', '»«', '「」', '『』', '""'];
const CLOSER_OF = new Map(PAIRS.map((pair) => [pair.charAt(0), pair.charAt(1)]));

/** A longer quotation has to be split to fit a bullet, and an opener with no closer must not swallow the rest. */
const LONGEST_ENCLOSURE = 250;

/** Returns a test for whether an index of `text` lies inside a short quotation or a pair of brackets. */
export function findEnclosures(text: string): (index: number) => boolean {
  const enclosed = new Array<boolean>(text.length + 1);
  const openers = /[(（“„«»「『]|"(?<![\w.,!?]")(?! )/g;
  for (let opener = openers.exec(text); opener; opener = openers.exec(text)) {
    const start = opener.index + 1;
    const length = text.slice(start, start + LONGEST_ENCLOSURE).indexOf(CLOSER_OF.get(opener[0]) ?? '');
    if (length < 0) continue;
    enclosed.fill(true, start, start + length + 1);
    openers.lastIndex = start + length + 1;
  }
  return (index) => enclosed[index] === true;
}

/** True for a piece of a longer quotation or aside. */
export function hasUnpairedMark(text: string): boolean {
  return (text.match(/["“”„«»「」『』()（）]/g)?.length ?? 0) % 2 === 1;
}

/** Whether a passage can be quoted alone as something the article asserts. */
export function isStatement(text: string): boolean {
  return !/^\p{Ll}+ /u.test(text) && !isQuestion(text) && !hasUnpairedMark(text);
}
