import fc from 'fast-check';
import { expect, test } from 'vitest';
import { costOf } from '../cost';
import { toBody } from '../openai/request';
import { costBound } from './cost-bound';

const rate = fc.integer({ min: 0, max: 5000 }).map((cents) => cents / 100);
const longPrompt = fc.record({
  above: fc.integer({ min: 1, max: 600 }),
  multiplier: fc.constantFrom(0.5, 2),
});
const prices = fc.record({
  input: rate,
  output: rate,
  cacheRead: rate,
  cacheWrite: rate,
  longPrompt: fc.option(longPrompt, { nil: undefined }),
});
const text = fc.string({ unit: 'binary', maxLength: 400, size: 'max' });

test('no call costs more than its bound, even at a token for each byte', () => {
  const kinds = fc.constantFrom('uncached', 'cacheRead', 'cacheWrite');
  const property = fc.property(
    prices,
    text,
    text,
    fc.nat(4000),
    kinds,
    (price, system, content, output, kind) => {
      const input = Buffer.byteLength(system + content);
      const usage = { input, output, cacheRead: 0, cacheWrite: 0, [kind]: input };
      const request = { system, messages: [{ role: 'user', content }], maxOutputTokens: output };
      expect(costBound(price, request)).toBeGreaterThanOrEqual(costOf(price, usage));
    },
  );
  fc.assert(property, { seed: 5 });
});

test('a schema counts at the size that it is sent at, with its references inlined', () => {
  const names = Array.from({ length: 20 }, (_, index) => `field${index}`);
  const schema = {
    type: 'object',
    $defs: { note: { type: 'string', description: 'long '.repeat(400) } },
    properties: Object.fromEntries(names.map((name) => [name, { $ref: '#/$defs/note' }])),
    required: names,
  };
  const request = { system: '', messages: [], maxOutputTokens: 1, outputSchema: { name: 'a', schema } };
  const sent = JSON.stringify(toBody('m', 'max_tokens', request)).length;
  const dollarPerToken = { input: 1_000_000, output: 0, cacheRead: 0, cacheWrite: 0 };

  expect(sent).toBeGreaterThan(10 * JSON.stringify(schema).length);
  expect(costBound(dollarPerToken, request)).toBeGreaterThan(sent);
});
