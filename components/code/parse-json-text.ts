import { jsonLanguage } from '@codemirror/lang-json';
import { refuseOverflow } from '@/lib/text/refuse-overflow';

/** `error` is a sentence that starts with the line and column; `offset` is the same place in the text. */
type ParsedJson = { value: unknown } | { error: string; offset: number };

// Each browser words the errors of JSON.parse differently, and some give no position.
function firstFault(text: string): number {
  const cursor = jsonLanguage.parser.parse(text).cursor();
  while (cursor.next()) {
    const overflows =
      cursor.name === 'Number' && !Number.isFinite(Number(text.slice(cursor.from, cursor.to)));
    if (cursor.type.isError || overflows) return cursor.from;
  }
  return text.length;
}

function describeFault(before: string, rest: string): string {
  if (rest === '') return before === '' ? 'Write a JSON value.' : 'The JSON ends too early.';
  if (before.endsWith(',') && /^[}\]]/.test(rest)) return `Remove the comma before ${rest[0]}.`;
  if (Math.abs(Number.parseFloat(rest)) === Number.POSITIVE_INFINITY) return 'This number is too large.';
  if (/^['‘’“”]/.test(rest)) return 'Use straight double quotes.';
  if (/^\/[/*]/.test(rest)) return 'JSON has no comments.';
  if (/^[\p{L}_$]/u.test(rest)) return 'Put text in double quotes.';
  if (rest.startsWith('"')) {
    return /[[{,:]$|^$/.test(before)
      ? 'Close this text on the same line, and check its backslashes.'
      : 'A comma or a colon is missing before this.';
  }
  return `${JSON.stringify(String.fromCodePoint(rest.codePointAt(0) ?? 0))} is not expected here.`;
}

export function parseJsonText(text: string): ParsedJson {
  try {
    return { value: JSON.parse(text, refuseOverflow) };
  } catch {
    const rest = text.slice(firstFault(text)).replace(/^[ \t\r\n]+/, '');
    const offset = text.length - rest.length;
    const before = text.slice(0, offset);
    const line = before.split('\n').length;
    const column = offset - before.lastIndexOf('\n');
    return { error: `Line ${line}, column ${column}: ${describeFault(before.trim(), rest)}`, offset };
  }
}
