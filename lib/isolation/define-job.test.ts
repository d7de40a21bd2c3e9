import { expect, test, vi } from 'vitest';
import { defineJob } from './define-job';
import { createQueue } from './queue';

const source = 'a.pdf';
const run = (input, limits = {}, signal = undefined) =>
  defineJob('../testing/misbehaving', limits)(input, { source, signal });

test('bytes go to a job and back, and credentials stay behind', async () => {
  vi.stubEnv('OPENAI_API_KEY', 'dummy');
  const bytes = new Uint8Array([1, 2]);
  expect(await run({ act: 'echo', bytes })).toEqual({ bytes, key: undefined });
});

test('a refusal comes back whole, and a crash without its message', async () => {
  const [refusal, crash] = await Promise.all(['refuse', 'crash'].map((act) => run({ act }).catch((e) => e)));
  expect(refusal).toMatchObject({ name: 'AppError', code: 'conflict', details: [{ path: 'row 2' }] });
  expect(crash.message).toContain('TypeError');
  expect(crash.message).not.toContain('words from the file');
});

test('a job is ended by buffers outside the heap, by time and by its caller', async () => {
  await Promise.all([
    expect(run({ act: 'hoard' }, { memoryMb: 200 })).rejects.toThrow(
      'a.pdf takes more than 200 MB of memory',
    ),
    expect(run({ act: 'spin' }, { seconds: 0.4 })).rejects.toThrow('more than 0.4 seconds'),
  ]);
  await expect(run({ act: 'spin' }, {}, AbortSignal.timeout(50))).rejects.toThrow('was cancelled');
});

test('tasks wait their turn, leave when cancelled, and are refused when the queue is full', async () => {
  const inTurn = createQueue(1, 2);
  const leaving = new AbortController();
  const started = [];
  const task = (name) => async () => started.push(name);
  let fail;
  const first = inTurn(() => new Promise((_, reject) => (fail = reject)), { source });
  const second = inTurn(task('second'), { source, signal: leaving.signal });
  const third = inTurn(task('third'), { source });
  await expect(inTurn(task('fourth'), { source })).rejects.toMatchObject({ code: 'rate_limit' });
  leaving.abort();
  await expect(second).rejects.toThrow('was cancelled');
  expect(started).toEqual([]);

  fail(new Error('broken'));
  await expect(first).rejects.toThrow('broken');
  await third;
  await inTurn(task('fifth'), { source });
  expect(started).toEqual(['third', 'fifth']);
});
