import type { Logger } from '@/lib/telemetry/logger';

/** Does a chore now and again after each pause, never two at once. Gives a function that stops it and waits. */
export function repeat(
  name: string,
  pauseMs: number,
  logger: Logger,
  chore: () => Promise<unknown>,
): () => Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  let stopped = false;
  let current = Promise.resolve();

  async function turn(): Promise<void> {
    await chore().catch((error: unknown) => logger.error({ error }, `${name} failed`));
    if (!stopped) timer = setTimeout(start, pauseMs).unref();
  }
  function start(): void {
    current = turn();
  }

  start();
  return () => {
    stopped = true;
    clearTimeout(timer);
    return current;
  };
}
