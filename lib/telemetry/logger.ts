import { type DestinationStream, type Logger, pino } from 'pino';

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
