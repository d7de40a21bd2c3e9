import { CITATION } from './punctuation';

const CITATIONS = new RegExp(
  String.raw` \((?:see|e\.g\.,?)?(?:,? ?${CITATION}){1,9}\)| ?${CITATION}(?:[,–-] ?${CITATION})*`,
  'gu',
);
const IMAGE = /!\[[^[\]]*\]\([^()]*\)/g;
const LINK = /\[([^[\]]*)\]\((?:[^()]|\([^()]*\))*\)/g;
const EMPHASIS = /(?<![a-zA-Z\d])(\*{1,3}|_{1,3}|`)(?=\S)([^*`]{1,300}?)(?<=\S)\1(?![a-zA-Z\d])/g;

/** `/ˈnɒrɪk/` or `Danish: [ˈnoɐ̯vik]`, and only as a part of its own within brackets. Other guides stay. */
const PHONETIC = String.raw`(?:[A-Za-z ]{2,30}: ?|pronounced )?[/[](?=[^/\]]{0,60}[\u0250-\u02ff])[^/[\]]{1,60}[/\]]`;
const PRONUNCIATION = new RegExp(
  String.raw` \(${PHONETIC}(?:[;,] ${PHONETIC})*\)|(?<=\()(?:${PHONETIC}[;,] )+`,
  'g',
);

/** Emphasis that spans several sentences leaves one of its marks on the first and one on the last. */
const STRAY_EMPHASIS = /^\*{1,3}|\*{1,3}$/g;

/** The text as a reader would say it: without citation marks, phonetic spellings and inline Markdown. */
export function stripMarkup(text: string): string {
  if (!/[[*_`\u0250-\u02ff]/.test(text)) return text;
  return text
    .replace(IMAGE, '')
    .replace(LINK, '$1')
    .replace(CITATIONS, '')
    .replace(PRONUNCIATION, '')
    .replace(EMPHASIS, '$2')
    .replace(STRAY_EMPHASIS, '')
    .replace(/ {2,}/g, ' ')
    .trim();
}
