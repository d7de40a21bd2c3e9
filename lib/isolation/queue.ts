import { AppError } from '@/lib/errors/app-error';
import { cancelled, type RunOptions } from './run-process';

/** Runs a few tasks at once, lets a few more wait their turn, and refuses the rest. */
export function createQueue(maxRunning: number, maxWaiting: number) {
  const waiting = new Set<() => void>();
  let running = 0;

  async function takeTurn({ source, signal }: RunOptions): Promise<void> {
    if (signal?.aborted) throw cancelled(source);
    if (running < maxRunning) {
      running++;
      return;
    }
    if (waiting.size >= maxWaiting) {
      throw new AppError('rate_limit', 'Too many files are being read at once. Try again in a moment.');
    }
    await new Promise<void>((resolve, reject) => {
      function leave() {
        waiting.delete(begin);
        reject(cancelled(source));
      }
      function begin() {
        waiting.delete(begin);
        signal?.removeEventListener('abort', leave);
        resolve();
      }
      waiting.add(begin);
      signal?.addEventListener('abort', leave, { once: true });
    });
  }

  return async <Result>(task: () => Promise<Result>, options: RunOptions): Promise<Result> => {
    await takeTurn(options);
    try {
      return await task();
    } finally {
      const [next] = waiting;
      if (next) next();
      else running--;
    }
  };
}
