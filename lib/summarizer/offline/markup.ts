import { CITATION } from './punctuation';

const CITATIONS = new RegExp(
  String.raw` \((?:see|e\.g\.,?)?(?:,? ?${CITATION}){1,9}\)| ?${CITATION}(?:[,–-] ?${CITATION})*`,
  'gu',
);
const IMAGE = /!\[[^[\]]*\]\([^()]*\)/g;
const LINK = /\[([^[\]]*)\]\((?:[^()]|\([^()]*\))*\)/g;
const EMPHASIS = /(?<![a-zA-Z\d])(\*{1,3}|_{1,3}|`)(?=\S)([^*`]{1,300}?)(?<=\S)\1(?![a-zA-Z\d])/g;

/** Emphasis that spans several sentences leaves one of its marks on the first and one on the last. */
const STRAY_EMPHASIS = /^\*{1,3}|\*{1,3}$/g;

/** The text as a reader would say it: without citation marks and inline Markdown. */
export function stripMarkup(text: string): string {
  if (!/[[*_`]/.test(text)) return text;
  return text
    .replace(IMAGE, '')
    .replace(LINK, '$1')
    .replace(CITATIONS, '')
    .replace(EMPHASIS, '$2')
    .replace(STRAY_EMPHASIS, '')
    .replace(/ {2,}/g, ' ')
    .trim();
}
