import { z } from 'zod';
import { RateLimited } from '@/lib/auth/rate-limit';
import type { Envelope, Status } from '@/lib/engine/envelope';
import type { AppError, ErrorCode } from '@/lib/errors/app-error';
import { problemsSchema } from '@/lib/errors/fields';
import { Reply } from './reply';

const ENVELOPE_HTTP: Record<Status, number> = {
  ok: 200,
  validation_error: 400,
  blocked: 422,
  timeout: 504,
  rate_limit: 429,
  invalid_output: 502,
  auth_error: 502,
  unknown: 502,
};

const ERROR_HTTP: Record<ErrorCode, number> = {
  validation_error: 400,
  unauthorized: 401,
  forbidden: 403,
  not_found: 404,
  conflict: 409,
  too_large: 413,
  rate_limit: 429,
  unavailable: 503,
  unknown: 500,
};

export const errorSchema = z
  .object({
    code: z.enum(Object.keys(ERROR_HTTP)),
    message: z.string(),
    request_id: z.string(),
    details: problemsSchema.optional(),
  })
  .meta({ id: 'Error' });

export function envelopeReply(envelope: Envelope): Reply {
  const { retry_after_s, attempts } = envelope.meta;
  // With no call made, an unknown failure is ours rather than a provider's.
  const status =
    envelope.status === 'unknown' && attempts.length === 0 ? 500 : ENVELOPE_HTTP[envelope.status];
  return Reply.json(envelope, status, retry_after_s ? { 'retry-after': `${retry_after_s}` } : {});
}

export function errorReply(error: AppError, requestId: string): Reply {
  const { code, message, details } = error;
  const headers: Record<string, string> = {};
  if (error instanceof RateLimited) headers['retry-after'] = `${error.retryAfterSeconds}`;
  if (code === 'unauthorized') headers['www-authenticate'] = 'Bearer';
  return Reply.json({ code, message, request_id: requestId, details }, ERROR_HTTP[code], headers);
}

/** An answer whose `cookies` go in Set-Cookie headers, where no script can read them. */
export function withCookies<Answer extends { cookies: string[] }>({ cookies, ...answer }: Answer): Response {
  return Response.json(answer, { headers: cookies.map((cookie) => ['set-cookie', cookie]) });
}

/** A file for the browser to save. Its name is made by us, and needs no escaping. */
export function download(body: BodyInit, { name, type }: { name: string; type: string }): Response {
  return new Response(body, {
    headers: { 'content-type': type, 'content-disposition': `attachment; filename="${name}"` },
  });
}
