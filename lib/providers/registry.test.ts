import { expect, test } from 'vitest';
import { ProviderError } from './provider';
import { TierRegistry } from './registry';

function setUp() {
  const tiers = ['a', 'a', 'b'].map((provider) => ({ provider, rateLimit: {} }));
  const clock = { now: 0 };
  const registry = new TierRegistry(tiers, () => clock.now);
  return { tiers, clock, registry, cooling: () => tiers.map((tier) => registry.isCooling(tier)) };
}

test.each([
  ['timeout', [true, false, false]],
  ['unavailable', [true, false, false]],
  ['auth', [true, true, false]],
  ['rejected', [false, false, false]],
])('after a failure of kind %s, the tiers cooling are %j, for half a minute', (failure, expected) => {
  const { tiers, clock, registry, cooling } = setUp();
  registry.recordFailure(tiers[0], new ProviderError(failure));
  clock.now = 29_999;
  expect(cooling()).toEqual(expected);
  clock.now = 30_000;
  expect(cooling()).toEqual([false, false, false]);
});

test('the newest Retry-After replaces an older one', () => {
  const { tiers, clock, registry } = setUp();
  registry.recordFailure(tiers[0], new ProviderError('rate_limit', { retryAfterMs: 60_000 }));
  registry.recordFailure(tiers[0], new ProviderError('rate_limit', { retryAfterMs: 2000 }));
  clock.now = 500;
  expect(registry.waitMs(tiers[0])).toBe(1500);
  expect(registry.waitMs(tiers[1])).toBe(0);
});
