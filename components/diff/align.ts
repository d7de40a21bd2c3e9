import { diffArrays } from 'diff';

/** A run of tokens that both sides share, or what stands on each side between two such runs. */
export interface Run {
  same: boolean;
  before: string[];
  after: string[];
}

/** The search grows with the square of the number of edits, so one hard block must not use up all the time. */
const MAX_EDITS = 1000;

/** The longest sequence of tokens that both sides hold in order, or null when it is too costly to find. */
function commonTokens(before: string[], after: string[], deadline: number): string[] | null {
  // A token that only one side has can never match, and most edits are of that kind.
  const sharedWith = (tokens: string[], others: Set<string>) => tokens.filter((token) => others.has(token));
  const changes = diffArrays(sharedWith(before, new Set(after)), sharedWith(after, new Set(before)), {
    maxEditLength: MAX_EDITS,
    timeout: deadline - Date.now(),
  });
  return changes?.flatMap(({ added, removed, value }) => (added || removed ? [] : value)) ?? null;
}

export function align(before: string[], after: string[], deadline: number): Run[] | null {
  const common = commonTokens(before, after, deadline);
  if (!common) return null;

  const runs: Run[] = [];
  let left = 0;
  let right = 0;
  const skipTo = (leftEnd: number, rightEnd: number) => {
    if (leftEnd === left && rightEnd === right) return;
    runs.push({ same: false, before: before.slice(left, leftEnd), after: after.slice(right, rightEnd) });
    left = leftEnd;
    right = rightEnd;
  };
  for (const token of common) {
    skipTo(before.indexOf(token, left), after.indexOf(token, right));
    const last = runs.at(-1);
    if (last?.same) {
      last.before.push(token);
      last.after.push(token);
    } else runs.push({ same: true, before: [token], after: [token] });
    left++;
    right++;
  }
  skipTo(before.length, after.length);
  return runs;
}
