import { expect, test, vi } from 'vitest';
import { cannotSave } from '@/db/storage-error';
import { listTierCallsAfter } from '@/db/tier-calls';
import { freshStorage, openStorage } from '@/testing/databases';
import { skipAhead } from '@/testing/skip-ahead';
import { CallLog, expireTierCalls } from './call-log';

async function twoProcesses() {
  const storage = await freshStorage();
  const databases = [await openStorage(storage), await openStorage(storage)];
  return { db: databases[0], logs: databases.map((db) => new CallLog(db)) };
}

test.for([
  [{ requestsPerMinute: 3 }, 3],
  [{ tokensPerMinute: 450 }, 4],
])('two processes are held together to %j', async ([rateLimit, fitting]) => {
  const { db, logs } = await twoProcesses();
  const tier = { name: 'a/model', rateLimit };
  const admitted = [];
  for (let call = 0; call < 8; call++) admitted.push(await logs[call % 2].admit(tier, 100));
  expect(admitted.filter(Boolean)).toHaveLength(fitting);
  for (const log of logs) expect(log.waitMs(tier, 100)).toBeGreaterThan(0);
  expect(await logs[0].admit({ ...tier, name: 'a/other' }, 100)).toBe(true);

  skipAhead(60_000);
  await expireTierCalls(db);
  expect(await listTierCallsAfter(db, tier.name, 0)).toEqual([]);
  expect(await logs[1].admit(tier, 100)).toBe(true);
});

test('a process keeps to the limit by itself while the database cannot be written', async () => {
  const { db, logs } = await twoProcesses();
  const tier = { name: 'a/model', rateLimit: { requestsPerMinute: 2 } };
  await logs[0].admit(tier, 1);
  vi.spyOn(db, 'transaction').mockRejectedValue(cannotSave('its disk is full', undefined));
  expect([await logs[0].admit(tier, 1), await logs[0].admit(tier, 1)]).toEqual([true, false]);
});
