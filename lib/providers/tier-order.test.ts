import fc from 'fast-check';
import { expect, test } from 'vitest';
import { costOf, sumCosts } from './cost';
import { RateWindow } from './rate-window';
import { capableTiers } from './tier-order';

const price = (input, output = input * 5) => ({
  input,
  output,
  cacheRead: input / 10,
  cacheWrite: input * 1.25,
});

const tier = (model, fields) => ({
  model,
  price: price(1),
  contextTokens: 200_000,
  capabilities: { structuredOutput: true },
  targetedOnly: false,
  ...fields,
});

const TIERS = [
  tier('unpriced', { price: null }),
  tier('dear', { price: price(5) }),
  tier('cheap', { price: price(0.5), contextTokens: 8000 }),
  tier('plain', { price: price(0), capabilities: { structuredOutput: false } }),
  tier('reserved', { price: price(0.1), targetedOnly: true }),
];

test.each([
  [{}, ['plain', 'cheap', 'dear', 'unpriced']],
  [{ structuredOutput: true }, ['cheap', 'dear', 'unpriced']],
  [{ inputTokens: 7500 }, ['plain', 'dear', 'unpriced']],
  [{ modelTarget: 'reserved' }, ['reserved']],
  [{ modelTarget: 'plain', structuredOutput: true }, ['plain']],
  [{ modelTarget: 'absent' }, []],
])('a request with %j goes to %j', (fields, models) => {
  const needs = {
    modelTarget: '*',
    inputTokens: 1000,
    maxOutputTokens: 1000,
    structuredOutput: false,
    ...fields,
  };
  expect(capableTiers(TIERS, needs).map((each) => each.model)).toEqual(models);
});

test('cached tokens and long prompts are priced at their own rates', () => {
  const usage = { input: 1_000_000, output: 100_000, cacheRead: 500_000, cacheWrite: 100_000 };
  expect(costOf(price(2), usage)).toBe(0.8 + 0.1 + 0.25 + 1);
  expect(costOf({ ...price(2), longPrompt: { above: 100_000, multiplier: 5 } }, usage)).toBe(10.75);
  expect(sumCosts([0.1, 0.2])).toBe(0.3);
  expect(sumCosts([0.1, costOf(null, usage)])).toBeNull();
});

test('calls that wait as long as they are told never exceed a rate limit', () => {
  const call = fc.record({ gap: fc.nat(30_000), tokens: fc.integer({ min: 1, max: 1000 }) });
  fc.assert(
    fc.property(fc.array(call, { maxLength: 30 }), (calls) => {
      const window = new RateWindow({ requestsPerMinute: 3, tokensPerMinute: 1500 });
      const made = [];
      let now = 0;
      for (const { gap, tokens } of calls) {
        now += gap;
        now += window.waitMs(tokens, now);
        expect(window.waitMs(tokens, now)).toBe(0);
        window.record(tokens, now);
        made.push({ at: now, tokens });
        const lastMinute = made.filter(({ at }) => at > now - 60_000);
        expect(lastMinute.length).toBeLessThanOrEqual(3);
        expect(lastMinute.reduce((sum, each) => sum + each.tokens, 0)).toBeLessThanOrEqual(1500);
      }
    }),
  );
});
