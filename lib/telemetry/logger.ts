import { type DestinationStream, type Logger, pino } from 'pino';
import { DatabaseAway, StorageError } from '@/db/storage-error';

const DEBUG = 20;

export type { Logger };

export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

/** JSON lines, on stderr by default so that stdout stays free for a command's answer. */
export function createLogger(
  level: (typeof LOG_LEVELS)[number],
  destination: DestinationStream = process.stderr,
): Logger {
  return pino(
    {
      level,
      base: null,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { error: describeError },
      hooks: {
        // An outage is logged when it begins and ends, not again by each request and chore that meets it.
        logMethod(line, write, level) {
          const { error } = Object(line[0]);
          const isEcho = level > DEBUG && StorageError.from(error) instanceof DatabaseAway;
          (isEcho ? this.debug : write).apply(this, line);
        },
      },
    },
    destination,
  );
}

/** Where an error came from, without its message: messages quote inputs, outputs and query parameters. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { name: typeof error };
  const stack = error.stack ?? '';
  const frames = stack.slice(stack.indexOf(error.message) + error.message.length).match(/^ {4}at .*/gm) ?? [];
  return {
    name: error.name,
    code: 'code' in error ? error.code : undefined,
    frames: frames.map((frame) => frame.trim()),
    cause: error.cause ? describeError(error.cause) : undefined,
  };
}
