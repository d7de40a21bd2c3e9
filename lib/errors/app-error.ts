export type ErrorCode =
  | 'validation_error'
  | 'unauthorized'
  | 'forbidden'
  | 'not_found'
  | 'conflict'
  | 'too_large'
  | 'rate_limit'
  | 'unavailable'
  | 'unknown';

/** One thing that is wrong, and where. `path` is a field name or a JSON Pointer; empty for the whole value. */
export interface Problem {
  path: string;
  message: string;
}

/** An expected failure. Its message names the cause and the next step, and is safe to show to anyone. */
export class AppError extends Error {
  override readonly name = 'AppError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details?: Problem[],
  ) {
    super(message);
  }
}

export function describeProblems(problems: Problem[]): string {
  return problems.map(({ path, message }) => (path ? `${path}: ${message}` : message)).join(' ');
}

export function invalid(problems: Problem[]): AppError {
  return new AppError('validation_error', describeProblems(problems.slice(0, 5)), problems);
}
