import { expect, test } from 'vitest';
import { standingOf } from '@/lib/library/standing';
import { explainResolution } from './resolution-words';

const DAY = '2030-01-31T00:00:00.000Z';
const release = (version, environment, marks = {}) => ({ version, environment, ...marks });

test.each([
  [[release('1.0.0', 'dev')], 'dev', 'The highest version released in dev.'],
  [[release('1.0.0', 'prod')], 'dev', "Nothing is released in dev, so it falls back to prod's latest."],
  [[release('1.0.0', 'dev')], 'prod', 'Nothing is released in prod, so latest answers 404.'],
  [
    [release('1.0.0', 'dev')],
    'staging',
    'Nothing is released in staging and prod has none to fall back to, so latest answers 404.',
  ],
  [
    [release('2.0.0', 'prod', { rolled_back: DAY }), release('1.0.0', 'prod')],
    'prod',
    'The highest version still current in prod: 2.0.0 was rolled back.',
  ],
  [
    [release('2.0.0', 'dev', { deprecated: DAY }), release('1.0.0', 'prod')],
    'dev',
    "No version is current in dev (2.0.0 is deprecated), so it falls back to prod's latest.",
  ],
])('%j in %s', (releases, environment, words) => {
  const versions = releases.map((each) => ({ ...each, releases: [each] }));
  expect(explainResolution({ ...standingOf(releases), versions }, environment)).toBe(words);
});
