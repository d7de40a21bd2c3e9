import { setImmediate as nextTurn } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { shareRead } from './share-read';

test('callers who ask together share a read, each key has its own, and a failure is not kept', async () => {
  const read = vi.fn(async (key) => key).mockRejectedValueOnce(new Error('once'));
  const shared = shareRead(read);
  await expect(shared('a')).rejects.toThrow('once');
  expect(await Promise.all(['a', 'b', 'a', 'a'].map((key) => shared(key)))).toEqual(['a', 'b', 'a', 'a']);
  expect(read).toHaveBeenCalledTimes(3);
});

test('nobody gets a value that is older than their question', async () => {
  const steps = fc.array(fc.constantFrom('write', 'ask', 'wait'), { maxLength: 30 });
  await fc.assert(
    fc.asyncProperty(steps, async (script) => {
      let [value, reading] = [0, 0];
      const shared = shareRead(async () => {
        expect(++reading).toBe(1);
        const seen = value;
        await nextTurn();
        reading--;
        return seen;
      });
      const answers = [];
      for (const step of script) {
        if (step === 'write') value++;
        else if (step === 'wait') await nextTurn();
        else answers.push({ least: value, answer: shared() });
      }
      for (const { least, answer } of answers) expect(await answer).toBeGreaterThanOrEqual(least);
    }),
  );
});
