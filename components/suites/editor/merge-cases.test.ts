import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeCases } from './merge-cases';

const casesOf = (letters) => [...letters].map((description) => ({ description, vars: {}, assert: [] }));
const merge = (...suites) =>
  mergeCases(...suites.map(casesOf))
    .map(({ description }) => description)
    .join('');

test.each([
  ['both add', 'ab', 'abx', 'yab', 'yabx'],
  ['each edits another case', 'abc', 'Abc', 'abC', 'AbC'],
  ['both edit one case', 'abc', 'axc', 'ayc', 'ayxc'],
  ['both make the same edit', 'ab', 'aB', 'aB', 'aB'],
  ['they remove what I edited', 'ab', 'aB', 'a', 'aB'],
  ['I remove what they edited', 'ab', 'a', 'aB', 'aB'],
  ['both remove one of two copies', 'aa', 'a', 'a', 'a'],
])('%s', (_name, base, mine, theirs, merged) => {
  expect(merge(base, mine, theirs)).toBe(merged);
});

test('a side that changed nothing yields to the other, and no new case is lost', () => {
  const suite = fc.stringMatching(/^[a-f]{0,8}$/);
  const sorted = (letters) => [...letters].sort();
  fc.assert(
    fc.property(suite, suite, suite, (base, mine, theirs) => {
      expect(merge(base, mine, base)).toBe(mine);
      expect(sorted(merge(base, base, theirs))).toEqual(sorted(theirs));
      const added = [...mine, ...theirs].filter((letter) => !base.includes(letter));
      expect([...merge(base, mine, theirs)]).toEqual(expect.arrayContaining(added));
    }),
    { seed: 1 },
  );
});
