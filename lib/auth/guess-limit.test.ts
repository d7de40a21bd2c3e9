import { expect, test } from 'vitest';
import { GuessLimit } from './guess-limit';
import { RateLimit } from './rate-limit';

/** How many of 200 guesses get through. */
function allowed(guess) {
  const outcomes = Array.from({ length: 200 }, (_, index) => {
    try {
      guess(index);
      return true;
    } catch {
      return false;
    }
  });
  return outcomes.filter(Boolean).length;
}

test.for([
  ['one account from one address', () => ['address', 'account'], 10],
  ['many accounts from one address', (index) => ['address', `account ${index}`], 50],
  ['one account from many addresses', (index) => [`address ${index}`, 'account'], 100],
])('guesses at %s are limited', ([, keys, limit]) => {
  const guesses = new GuessLimit();
  expect(allowed((index) => guesses.take(...keys(index)))).toBe(limit);
});

test('right passwords do not count, and a stranger does not lock the owner out', () => {
  const guesses = new GuessLimit();
  allowed(() => guesses.take('stranger', 'account'));
  expect(allowed(() => guesses.take('owner', 'account')())).toBe(200);
});

test('a limit says how long to wait, and lifts then', () => {
  const limit = new RateLimit({ uses: 1, minutes: 1, cause: 'Too many.' });
  limit.take('key', 0);
  expect(() => limit.take('key', 45_000)).toThrow(expect.objectContaining({ retryAfterSeconds: 15 }));
  expect(() => limit.take('key', 60_000)).not.toThrow();
});
