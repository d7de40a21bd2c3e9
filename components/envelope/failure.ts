import {
  Ban,
  CircleAlert,
  FileWarning,
  FileX,
  Gauge,
  KeyRound,
  type LucideIcon,
  ServerCrash,
  TimerOff,
  Unplug,
} from 'lucide-react';
import { ApiError } from '@/components/api/api-error';
import type { Tone } from '@/components/ui/tone';
import type { Envelope, Status } from '@/lib/engine/envelope';
import type { Problem } from '@/lib/errors/app-error';

interface Look {
  title: string;
  icon: LucideIcon;
  tone: Tone;
  /** Whether sending the same request again, with nothing else changed, might work. */
  retryable: boolean;
}

/** A run that gave no result, whether or not it got as far as an envelope. */
export interface Failure extends Look {
  /** The cause and the next step. */
  message: string;
  problems: Problem[];
  requestId: string | undefined;
  retryAfterSeconds?: number;
}

const BY_STATUS: Record<Exclude<Status, 'ok'>, Look> = {
  validation_error: {
    title: 'The input needs a change',
    icon: FileWarning,
    tone: 'warning',
    retryable: false,
  },
  blocked: { title: 'The model declined', icon: Ban, tone: 'warning', retryable: false },
  timeout: { title: 'The model took too long', icon: TimerOff, tone: 'warning', retryable: true },
  rate_limit: { title: 'Rate limit reached', icon: Gauge, tone: 'warning', retryable: true },
  invalid_output: { title: 'The output broke its contract', icon: FileX, tone: 'danger', retryable: true },
  auth_error: { title: 'The provider refused the account', icon: KeyRound, tone: 'danger', retryable: false },
  unknown: { title: 'Something went wrong', icon: CircleAlert, tone: 'danger', retryable: true },
};

const BY_CODE: Partial<Record<ApiError['code'], Look>> = {
  validation_error: BY_STATUS.validation_error,
  too_large: BY_STATUS.validation_error,
  rate_limit: BY_STATUS.rate_limit,
  unreachable: { title: 'The server cannot be reached', icon: Unplug, tone: 'danger', retryable: true },
  unexpected_answer: { title: 'Unexpected answer', icon: ServerCrash, tone: 'danger', retryable: true },
};

/** Enough to tell an envelope from a proxy's JSON, without bringing zod into the page. */
export function isEnvelope(body: object): boolean {
  if (!('status' in body && 'request_id' in body && 'meta' in body)) return false;
  return body.status === 'ok' || Object.hasOwn(BY_STATUS, String(body.status));
}

export function failureOfEnvelope(envelope: Envelope): Failure | undefined {
  const { status, message, details, request_id, meta } = envelope;
  if (status === 'ok') return undefined;
  return {
    ...BY_STATUS[status],
    message: message ?? '',
    problems: details ?? [],
    requestId: request_id,
    retryAfterSeconds: meta.retry_after_s,
  };
}

export function failureOfError(error: Error): Failure {
  const known = error instanceof ApiError ? error : undefined;
  return {
    ...((known && BY_CODE[known.code]) ?? BY_STATUS.unknown),
    message: known?.message ?? 'Try again.',
    problems: known?.details ?? [],
    requestId: known?.requestId,
  };
}
