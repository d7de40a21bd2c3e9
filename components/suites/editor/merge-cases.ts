import type { TestCase } from '@/lib/suites/test-case';

const texts = new WeakMap<TestCase, string>();

/** A case has no id: its content is its identity. Worked out once for each, as a suite may hold thousands. */
function contentOf(testCase: TestCase): string {
  const { description, vars, assert, providerOutput, metadata } = testCase;
  const checks = () =>
    assert.map(({ type, value, threshold, metric }) => ({ type, value, threshold, metric }));
  const text =
    texts.get(testCase) ?? JSON.stringify({ description, vars, checks: checks(), providerOutput, metadata });
  texts.set(testCase, text);
  return text;
}

/** Sorts `cases` by whether `others` has them. Equal cases are counted, so a second copy is one more. */
function match(cases: TestCase[], others: TestCase[]): boolean[] {
  const left = new Map<string, number>();
  for (const content of others.map(contentOf)) left.set(content, (left.get(content) ?? 0) + 1);
  return cases.map(contentOf).map((content) => {
    const count = left.get(content) ?? 0;
    left.set(content, count - 1);
    return count > 0;
  });
}

export function without(cases: TestCase[], others: TestCase[]): TestCase[] {
  const matched = match(cases, others);
  return cases.filter((_, index) => !matched[index]);
}

/**
 * Combines two people's edits of `base`. What either removed goes, and what either added stays, so a case
 * that both edited is there in both forms. The order is mine, with each of their cases after the one it followed.
 */
export function mergeCases(base: TestCase[], mine: TestCase[], theirs: TestCase[]): TestCase[] {
  const kept = without(mine, without(without(base, theirs), without(base, mine)));
  const added = new Set(without(without(theirs, base), without(mine, base)));
  const anchors = new Set(kept.map(contentOf));

  const following = new Map<string, TestCase[]>();
  let anchor = '';
  for (const testCase of theirs) {
    if (added.has(testCase)) {
      const followers = following.get(anchor) ?? [];
      followers.push(testCase);
      following.set(anchor, followers);
    } else if (anchors.has(contentOf(testCase))) anchor = contentOf(testCase);
  }
  function take(content: string) {
    const cases = following.get(content) ?? [];
    following.delete(content);
    return cases;
  }
  return [...take(''), ...kept.flatMap((testCase) => [testCase, ...take(contentOf(testCase))])];
}
