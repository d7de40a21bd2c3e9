import fc from 'fast-check';
import semver from 'semver';
import { expect, test } from 'vitest';
import { ENVIRONMENTS } from './environments';
import { matchRelease } from './resolution';

const WHEN = '2026-01-01T00:00:00.000Z';

/** "prod 1.0.0 deprecated" */
function release(text) {
  const [environment, version, flag] = text.split(' ');
  return { environment, version, deprecated: null, rolled_back: null, ...(flag && { [flag]: WHEN }) };
}

test.each([
  [['prod 1.10.0', 'prod 1.9.0', 'prod 1.10.0-beta'], 'prod latest', 'prod 1.10.0 environment_latest'],
  [['prod 1.0.0', 'prod 1.1.0 deprecated'], 'prod latest', 'prod 1.0.0 environment_latest'],
  [['prod 1.0.0', 'prod 1.1.0 rolled_back'], 'prod latest', 'prod 1.0.0 environment_latest'],
  [['prod 1.1.0 rolled_back', 'prod 1.1.0'], 'prod latest', 'prod 1.1.0 environment_latest'],
  [['prod 2.0.0', 'dev 1.0.0'], 'dev latest', 'dev 1.0.0 environment_latest'],
  [['prod 1.0.0', 'dev 2.0.0'], 'staging latest', 'prod 1.0.0 prod_fallback'],
  [['dev 1.0.0'], 'prod latest', null],
  [['dev 1.0.0', 'dev 2.0.0'], 'dev 1.0.0', 'dev 1.0.0 pinned'],
  [['prod 1.0.0', 'dev 2.0.0'], 'dev 1.0.0', 'prod 1.0.0 pinned'],
  [['prod 1.0.0 deprecated'], 'prod 1.0.0', 'prod 1.0.0 pinned'],
  [['prod 1.0.0 rolled_back'], 'prod 1.0.0', 'prod 1.0.0 pinned'],
  [['prod 1.0.0', 'dev 2.0.0'], 'prod 2.0.0', null],
  [['prod 1.0.0', 'dev 2.0.0'], 'dev 3.0.0 fallback', 'dev 2.0.0 environment_latest'],
  [['prod 1.0.0', 'dev 2.0.0'], 'staging 2.0.0 fallback', 'prod 1.0.0 prod_fallback'],
])('among %j, "%s" gives %s', (releases, wanted, expected) => {
  const [environment, version, fallback] = wanted.split(' ');
  const match = matchRelease(releases.map(release), { environment, version, fallback: Boolean(fallback) });
  expect(match && `${match.release.environment} ${match.release.version} ${match.resolved_by}`).toBe(
    expected,
  );
});

test("prod's latest is its highest live release, whatever the order of release", () => {
  const anyRelease = fc.record({
    environment: fc.constantFrom(...ENVIRONMENTS),
    version: fc.constantFrom('1.0.0', '1.9.0', '1.10.0-beta', '1.10.0', '2.0.0-rc.2', '2.0.0-rc.10'),
    deprecated: fc.constantFrom(null, null, WHEN),
    rolled_back: fc.constantFrom(null, null, WHEN),
  });
  fc.assert(
    fc.property(fc.array(anyRelease), (releases) => {
      const live = releases.filter(
        (each) => each.environment === 'prod' && !each.deprecated && !each.rolled_back,
      );
      const [highest] = semver.rsort(live.map((each) => each.version));
      expect(matchRelease(releases, { environment: 'prod', version: 'latest' })?.release.version).toBe(
        highest,
      );
    }),
  );
});
