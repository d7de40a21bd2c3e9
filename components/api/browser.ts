import { ApiError } from './api-error';
import { type AnswerCheck, API_ROOT, readAnswer } from './read-answer';

interface CallOptions {
  method?: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** Sent as JSON. A `File` goes as its bytes, with its name in `?filename=`. */
  body?: unknown;
  signal?: AbortSignal;
  /** For routes that also answer under an error status, as those with an envelope do. */
  isAnswer?: AnswerCheck;
}

/** Resolves to whether the person signed in again. */
type SignInPrompt = (isWrite: boolean) => Promise<boolean>;

let askToSignIn: SignInPrompt | undefined;

/** Has a call that was refused for want of a session wait for `ask`, and then go again. */
export function whenSessionEnds(ask: SignInPrompt): () => void {
  askToSignIn = ask;
  return () => {
    askToSignIn = undefined;
  };
}

function encode(path: string, body: unknown): RequestInit & { url: string } {
  const url = API_ROOT + path;
  if (body === undefined) return { url };
  if (body instanceof File) {
    const named = `${url}${path.includes('?') ? '&' : '?'}${new URLSearchParams({ filename: body.name })}`;
    return { url: named, body, headers: { 'content-type': 'application/octet-stream' } };
  }
  return { url, body: JSON.stringify(body), headers: { 'content-type': 'application/json' } };
}

/** Calls the API from a query or a mutation. Every failure but an abort is an `ApiError`. */
export async function callApi<Answer>(path: string, options: CallOptions = {}): Promise<Answer> {
  const { method, body, signal, isAnswer } = options;
  const { url, ...payload } = encode(path, body);

  const response = await fetch(url, { method, signal, ...payload }).catch(() => {
    signal?.throwIfAborted();
    throw new ApiError({
      code: 'unreachable',
      message: 'Check that Promptgate is running and that you are connected, then try again.',
    });
  });
  // At /session, a 401 means a wrong password.
  if (response.status !== 401 || path === '/session') return readAnswer<Answer>(response, isAnswer);
  if (await askToSignIn?.(method !== undefined && method !== 'GET')) return callApi(path, options);
  throw new ApiError({ code: 'unauthorized', message: 'You are not signed in. Sign in, then try again.' });
}
