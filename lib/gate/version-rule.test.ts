import fc from 'fast-check';
import { expect, test } from 'vitest';
import { judgeVersion } from './version-rule';

test.each([
  ['1.2.4', '1.2.3', 'patch', null],
  ['3.0.0', '1.2.3', 'patch', null],
  ['1.2.4', '1.2.3', 'minor', 'need a MINOR bump. Use 1.3.0.'],
  ['1.9.0', '1.2.3', 'major', 'need a MAJOR bump. Use 2.0.0.'],
  ['2.0.0-beta', '1.2.3', 'major', null],
  ['1.2.2', '1.2.3', 'patch', 'not higher than the current 1.2.3. Use 1.2.4.'],
  ['1.2.3-rc.1', '1.2.3', 'patch', 'not higher'],
  ['1.2.3', '1.2.3', 'patch', 'exists already'],
  ['2.0.0', '2.0.0-beta', 'major', null],
  ['1.3.0', '1.3.0-beta', 'major', 'need a MAJOR bump'],
])('%s after %s, needing %s: %s', (version, current, required, problem) => {
  const verdict = judgeVersion({ version, current, base: '1.2.3', required, taken: ['1.2.3', current] });
  expect(verdict.problem).toEqual(problem && expect.stringContaining(problem));
});

test('the suggested version is always accepted', () => {
  const version = fc
    .tuple(fc.nat(2), fc.nat(2), fc.nat(2), fc.constantFrom('', '', '-beta'))
    .map(([major, minor, patch, pre]) => `${major}.${minor}.${patch}${pre}`);
  const required = fc.constantFrom('major', 'minor', 'patch');
  fc.assert(
    fc.property(
      fc.record({ version, current: version, base: version, required, taken: fc.array(version) }),
      (facts) => {
        expect(judgeVersion({ ...facts, version: judgeVersion(facts).suggested }).problem).toBeNull();
      },
    ),
  );
});
