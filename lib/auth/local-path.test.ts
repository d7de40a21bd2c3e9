import fc from 'fast-check';
import { expect, test } from 'vitest';
import { localPath } from './local-path';

test.for([
  ['/library/a/b?tab=history', '/library/a/b?tab=history'],
  ['https://elsewhere.example', '/'],
  ['//elsewhere.example', '/'],
  ['/\\elsewhere.example', '/'],
  ['/.//elsewhere.example', '/'],
  ['/\t/elsewhere.example', '/'],
  ['javascript:alert(1)', '/'],
  [['/a', '/b'], '/'],
  [undefined, '/'],
])('%s leads to %s', ([wanted, expected]) => expect(localPath(wanted)).toBe(expected));

test('no text leads off the site', () => {
  const text = fc.string({
    unit: fc.constantFrom('/', '\\', '.', '..', '\t', '%2f', '@', ':', 'a', '?', '#'),
  });
  fc.assert(
    fc.property(text, (tail) => new URL(localPath(`/${tail}`), 'https://us.example').host === 'us.example'),
    { seed: 1, numRuns: 2000 },
  );
});
