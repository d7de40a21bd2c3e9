import { ApiError, type ApiErrorBody } from './api-error';

export const API_ROOT = '/api/v1';

/** Says whether a body is the route's answer, as opposed to an error or a proxy's page. */
export type AnswerCheck = (body: object) => boolean;

/** Returns the route's answer, or throws an `ApiError`. */
export async function readAnswer<Answer>(
  response: Response,
  isAnswer: AnswerCheck = () => response.ok,
): Promise<Answer> {
  const body: unknown = await response.json().catch(() => null);
  if (typeof body === 'object' && body !== null) {
    if (isAnswer(body)) return body as Answer;
    if ('code' in body && 'message' in body && 'request_id' in body) throw new ApiError(body as ApiErrorBody);
  }
  throw new ApiError({
    code: 'unexpected_answer',
    message: `The answer (HTTP ${response.status}) was not one that Promptgate gives. Check any proxy in front of it, then try again.`,
  });
}
