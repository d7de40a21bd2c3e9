/**
 * `text.matchAll(pattern)` for a global pattern that never matches the empty string. `matchAll` copies the
 * pattern on each call, which for one sentence costs more than the search.
 */
export function findAll(pattern: RegExp, text: string): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) matches.push(match);
  return matches;
}
