import type { Problem } from '@/lib/errors/app-error';
import type { Verdict } from './check-output';
import type { Attempt, Status } from './envelope';
import type { Rejection } from './observation';

/** How a request ended, before it is wrapped in an envelope. */
export interface Outcome {
  status: Status;
  result?: unknown;
  message?: string;
  details?: Problem[];
  /** Where an output broke the contract. */
  level?: Rejection['level'];
  warnings?: string[];
  retryAfterMs?: number;
  /** The text that was judged. It goes to test runs and the playground, never into an envelope or a log. */
  raw?: string;
}

type Failure = Exclude<Attempt['outcome'], 'ok'> | 'no_model' | 'internal';

/** Everything that a caller is told about a failure: its category and the next step. */
export const FAILURES = {
  invalid_output: {
    status: 'invalid_output',
    message:
      'The output did not meet the contract. Try again; if it keeps failing, the prompt needs attention.',
  },
  truncated: {
    status: 'invalid_output',
    level: 'truncated',
    message:
      'The model reached its token limit before it finished. Shorten the input, or raise max_output_tokens.',
  },
  empty: { status: 'invalid_output', message: 'The model sent an empty answer. Try again.' },
  refused: {
    status: 'blocked',
    message: 'The model declined this request. Review the input: sending it again unchanged will not help.',
  },
  auth: {
    status: 'auth_error',
    message:
      'The provider refused the credential, or the account has no credit. Ask an admin to check the API key and billing.',
  },
  rate_limit: { status: 'rate_limit', message: 'The model is rate limited. Wait a moment, then try again.' },
  timeout: {
    status: 'timeout',
    message:
      'No model answered in time. Try again, shorten the input, or ask an admin to raise PROMPTGATE_TIMEOUT_MS.',
  },
  unavailable: { status: 'unknown', message: 'The provider is unavailable. Try again in a minute.' },
  rejected: {
    status: 'unknown',
    message:
      'The provider would not accept the request. Ask an admin to check the model name and its limits.',
  },
  cancelled: { status: 'unknown', message: 'The request was cancelled before it finished.' },
  no_model: {
    status: 'auth_error',
    message: 'No model is configured. Set ANTHROPIC_API_KEY or OPENAI_API_KEY and restart Promptgate.',
  },
  internal: {
    status: 'unknown',
    message:
      'Something went wrong in Promptgate. Try again, and give an admin the request id if it keeps failing.',
  },
} as const satisfies Record<Failure, Outcome>;

export function outcomeOf(verdict: Verdict, raw: string): Outcome {
  return verdict.valid
    ? { status: 'ok', result: verdict.result, warnings: verdict.warnings, raw }
    : { ...FAILURES.invalid_output, details: verdict.problems, level: verdict.level, raw };
}
