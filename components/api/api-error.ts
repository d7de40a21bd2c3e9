import type { ErrorCode, Problem } from '@/lib/errors/app-error';

/** The API's own codes, and two for when the API was not what answered. */
type ApiErrorCode = ErrorCode | 'unreachable' | 'unexpected_answer';

export interface ApiErrorBody {
  code: ApiErrorCode;
  message: string;
  request_id?: string;
  details?: Problem[];
}

export class ApiError extends Error {
  override readonly name = 'ApiError';
  readonly code: ApiErrorCode;
  readonly requestId: string | undefined;
  readonly details: Problem[];
  /** All that Next.js tells the browser of an error on the server. Unless it is set, it is an opaque hash. */
  readonly digest: 'unavailable' | undefined;

  constructor(body: ApiErrorBody) {
    super(body.message);
    this.code = body.code;
    this.requestId = body.request_id;
    this.details = body.details ?? [];
    this.digest = body.code === 'unavailable' ? body.code : undefined;
  }

  /** Whether the fault is the server's or the network's, so that the same request may work later. */
  get mayPass(): boolean {
    return ['unreachable', 'unexpected_answer', 'unavailable', 'unknown'].includes(this.code);
  }
}
