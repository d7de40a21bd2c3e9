import { z } from 'zod';
import { ProviderError, type ProviderFailure } from '@/lib/providers/provider';
import { retryAfterMs } from './retry-after';

const word = z.string().catch('');

/** What both SDKs throw for an error status. `code` is OpenAI's name and `errorCode` is Anthropic's. */
const statusError = z.object({
  status: z.number(),
  headers: z.instanceof(Headers),
  message: word,
  type: word,
  code: word,
  errorCode: word,
});

const NO_CREDIT_KINDS = new Set([
  'billing_error',
  'billing_hard_limit_reached',
  'contract_spend_limit_reached',
  'credit_balance_exhausted',
  'enforced_spend_limit_reached',
  'insufficient_quota',
]);

const BY_STATUS: Record<number, ProviderFailure> = {
  401: 'auth',
  402: 'auth',
  403: 'auth',
  408: 'timeout',
  409: 'unavailable',
  429: 'rate_limit',
  504: 'timeout',
};

function isOutOfCredit({ status, message, type, code, errorCode }: z.output<typeof statusError>): boolean {
  if ([type, code, errorCode].some((kind) => NO_CREDIT_KINDS.has(kind))) return true;
  // This one has no code of its own.
  return status === 400 && /credit balance/i.test(message);
}

/** Sorts whatever a call threw into a failure, and keeps none of its words. */
export function toProviderError(thrown: unknown): ProviderError {
  const { data: error } = statusError.safeParse(thrown);
  if (!error) return new ProviderError('unavailable');

  const httpStatus = error.status;
  if (isOutOfCredit(error)) return new ProviderError('auth', { httpStatus });
  const failure =
    BY_STATUS[httpStatus] ?? (httpStatus >= 400 && httpStatus < 500 ? 'rejected' : 'unavailable');
  return new ProviderError(failure, { httpStatus, retryAfterMs: retryAfterMs(error.headers) });
}
