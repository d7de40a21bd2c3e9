import { refuseOverflow } from '@/lib/text/refuse-overflow';

// A JSON string cannot hold a raw line break, so a marker at the start of a line is never inside one.
const MARKER = /^[ \t]*[*#]*[ \t]?(?:OUTPUT|RESULT)(?:\*\*)?:(?:\*\*)?/;
const FENCE = /^[ \t]*```[\w-]*[ \t]*$/;
const THINK_END = '</think>';

const linesOf = (text: string) => text.split(/\r\n|\r|\n/);

function afterThinkEnd(text: string): string | null {
  const end = text.indexOf(THINK_END);
  return end < 0 ? null : text.slice(end + THINK_END.length).trim();
}

function withoutThinking(text: string): string {
  const trimmed = text.trim();
  return trimmed.startsWith('<think>') ? (afterThinkEnd(trimmed) ?? '') : trimmed;
}

function afterLastMarker(text: string): string | null {
  const lines = linesOf(text);
  const marked = lines.findLastIndex((line) => MARKER.test(line));
  return marked < 0 ? null : lines.slice(marked).join('\n').replace(MARKER, '').trim();
}

function unfenced(text: string): string {
  const lines = linesOf(text);
  const [open, close] = lines.flatMap((line, index) => (FENCE.test(line) ? [index] : [])).slice(-2);
  if (open !== undefined && close !== undefined) return lines.slice(open + 1, close).join('\n');
  return text.startsWith('```') && text.endsWith('```') ? text.slice(3, -3).replace(/^json/i, '') : text;
}

function findJson(text: string): { value: unknown } | null {
  try {
    return { value: JSON.parse(unfenced(afterLastMarker(text) ?? text), refuseOverflow) };
  } catch {
    return null;
  }
}

/** The JSON in a reply: bare, in a code fence, after `<think>…</think>`, or after `OUTPUT:` or `RESULT:`. */
export function parseJsonReply(raw: string): { value: unknown } | null {
  const text = withoutThinking(raw);
  // Some chat templates write the opening <think> themselves, so only the closing tag arrives.
  return findJson(text) ?? findJson(afterThinkEnd(text) ?? '');
}

/** A marker is looked for only where one was asked for: free text may well have a line that starts so. */
export function parseTextReply(raw: string, anchored: boolean): string {
  const text = withoutThinking(raw);
  return anchored ? (afterLastMarker(text) ?? text) : text;
}
