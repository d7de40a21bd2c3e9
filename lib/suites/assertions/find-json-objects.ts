import { readJson } from './read-json';

const MAX_STEPS = 2_000_000;
/** A parse that throws costs about as much as reading this many characters. */
const STEPS_PER_PARSE = 250;

/** The index after the brace that closes the one at `start`, or the text's length. */
function endOfObject(text: string, start: number): number {
  let depth = 0;
  let isInString = false;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (character === '"') isInString = !isInString;
    else if (isInString) at += character === '\\' ? 1 : 0;
    else if (character === '{') depth++;
    else if (character === '}' && --depth === 0) return at + 1;
  }
  return text.length;
}

/** The outermost JSON objects in a text. Null when so many are left open that the search would take too long. */
export function findJsonObjects(text: string): unknown[] | null {
  const objects: unknown[] = [];
  const opening = /\{\s*["}]/g;
  let steps = 0;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const end = endOfObject(text, match.index);
    const parsed = readJson(text.slice(match.index, end));
    if (parsed) {
      objects.push(parsed.value);
      opening.lastIndex = end;
      continue;
    }
    steps += end - match.index + STEPS_PER_PARSE;
    if (steps > MAX_STEPS) return null;
  }
  return objects;
}
