import { setImmediate as nextTurn } from 'node:timers/promises';

/**
 * Lets callers who ask at about the same time share one read. Nobody gets the answer of a read that began
 * before they asked, so it is as fresh as a read of their own. Reads of one key never overlap.
 * Not for use inside a transaction.
 */
export function shareRead<Result, Key = void>(
  read: (key: Key) => Promise<Result>,
): (key: Key) => Promise<Result> {
  const latest = new Map<Key, { result: Promise<Result>; begun: boolean }>();

  return (key) => {
    const previous = latest.get(key);
    if (previous && !previous.begun) return previous.result;

    const next = {
      begun: false,
      result: (previous?.result.catch(() => undefined) ?? nextTurn()).then(async () => {
        next.begun = true;
        try {
          return await read(key);
        } finally {
          if (latest.get(key) === next) latest.delete(key);
        }
      }),
    };
    latest.set(key, next);
    return next.result;
  };
}
