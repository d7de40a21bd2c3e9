import { expect, test, vi } from 'vitest';
import { cannotSave } from '@/db/storage-error';
import { freshStorage, openStorage } from '@/testing/databases';
import { GuessLimit } from './guess-limit';
import { RateLimit, RateLimited } from './rate-limit';

/** One of each for two processes that share a database. */
async function twice(make) {
  const storage = await freshStorage();
  return [make(await openStorage(storage)), make(await openStorage(storage))];
}

/** How many guesses get through. */
async function allowed(tries, guess) {
  let count = 0;
  for (let index = 0; index < tries; index++) {
    await guess(index).then(
      () => count++,
      (error) => expect(error).toBeInstanceOf(RateLimited),
    );
  }
  return count;
}

test.for([
  ['one account from one address', () => ['address', 'account'], 10],
  ['many accounts from one address', (index) => ['address', `account ${index}`], 50],
  ['one account from many addresses', (index) => [`address ${index}`, 'account'], 100],
])('guesses at %s are limited, whichever process gets them', async ([, keys, limit]) => {
  const guesses = await twice((db) => new GuessLimit(db));
  expect(await allowed(limit + 4, (index) => guesses[index % 2].take(...keys(index)))).toBe(limit);
});

test('right passwords do not count, and a stranger does not lock the owner out', async () => {
  const [guesses] = await twice((db) => new GuessLimit(db));
  await allowed(110, () => guesses.take('stranger', 'account'));
  expect(await allowed(15, async () => (await guesses.take('owner', 'account'))())).toBe(15);
});

const RULE = { name: 'test', uses: 3, minutes: 1, cause: 'Too many.' };

test('a limit holds against requests that come at once, says how long to wait, and lifts then', async () => {
  const [limit] = await twice((db) => new RateLimit(db, RULE));
  const outcomes = await Promise.allSettled(Array.from({ length: 9 }, () => limit.take('key', 0)));
  expect(outcomes.filter(({ status }) => status === 'fulfilled')).toHaveLength(3);
  await expect(limit.take('key', 45_000)).rejects.toMatchObject({ retryAfterSeconds: 15 });
  await limit.take('key', 60_000);
});

test('a limit goes on from its last count while the database cannot be written', async () => {
  const db = await openStorage(await freshStorage());
  const limit = new RateLimit(db, RULE);
  await limit.take('key');
  vi.spyOn(db, 'transaction').mockRejectedValue(cannotSave('its disk is full', undefined));
  expect(await allowed(5, () => limit.take('key'))).toBe(2);
});
