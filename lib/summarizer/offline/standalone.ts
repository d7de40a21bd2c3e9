import { isQuestion } from './punctuation';

const PHONE_NUMBER = [
  String.raw`\d{3}-\d{4}\b(?<![12]\d{3}-\d{4})`,
  // A trunk or country prefix tells a phone number from a large figure.
  String.raw`(?:\+|\b0(?<![\d][.,: -]0))\d(?:[ ()./-]{0,2}\d){7}(?<!\d\d[./-]\d\d[./-]\d{4})`,
  String.raw`\b(?:[Tt]el|[Pp]hone|[Ff]ax)[.:]* \(?\d{3}|[☎☏]`,
].join('|');
const CLOSING_PRICE = String.raw`, (?:[$€£¥][\d.,–-]{1,12}|[\d.,–-]{1,12} ?(?:[A-Z]{3}|€))\.?$`;
const LABELLED_FIGURE = String.raw`^(?:[A-Z][a-z]+ ){0,2}[A-Z][a-z]+: [$€£¥]?\d`;
const LISTING = new RegExp(
  String.raw`:\/\/|\bwww\.|@(?<=\w@)\w|${PHONE_NUMBER}|${CLOSING_PRICE}|${LABELLED_FIGURE}`,
);

const SUBORDINATE =
  /^(?:While|Whilst|Although|(?:Even t|T)hough|Whereas|Because(?! of)|Unless|Which) ([^:]*)/;
const MAIN_CLAUSE = /[,;—–]|. (?:I|you|he|she|it|we|they|there) /;

/** A writer who uses capitals would not open without one, so the start is missing. */
const LOST_START = /^\p{Ll}+ \P{Lu}*\p{Lu}/u;

const REQUEST = /^(?:Please )?(?:[Tt]ell (?:us|me)|[Dd]escribe your) /;
const GUESTS_PAST = /^You(?: were|(?: have|['’]ve)? (?:been|said|[a-z]+[^e ]ed)) /;
const ADDRESSES_SOMEONE = /\byour?\b/i;

/** `Although the pier is old.`: a subordinate clause that no main clause follows. */
function isFragment(sentence: string): boolean {
  const clause = SUBORDINATE.exec(sentence)?.[1];
  return clause !== undefined && !MAIN_CLAUSE.test(clause);
}

/** An interviewer's turn is a question, a request, or a remark about the guest that leads up to one. */
function asks(sentence: string, paragraph: string): boolean {
  if (isQuestion(sentence) || REQUEST.test(sentence) || GUESTS_PAST.test(sentence)) return true;
  return isQuestion(paragraph) && ADDRESSES_SOMEONE.test(sentence);
}

/** Whether a sentence tells the reader something by itself, as a question, a listing or a fragment does not. */
export function standsAlone(sentence: string, paragraph: string): boolean {
  if (paragraph === sentence && LOST_START.test(sentence)) return false;
  return !asks(sentence, paragraph) && !LISTING.test(sentence) && !isFragment(sentence);
}
