import { isJsonObject, type JsonObject } from '@/lib/contracts/json-schema';
import { PromptgateError } from './error';
import type { ClientOptions, Problem } from './types';

export interface Call {
  method?: string;
  /** Sent as JSON, unless it is a `Blob`. */
  body?: unknown;
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

/** Speaks to the API, for the client and for the commands that work on a server. */
export class Transport {
  private readonly root: string;
  private readonly origin: string;

  constructor(private readonly options: Pick<ClientOptions, 'token' | 'fetch'> & { baseUrl: string }) {
    const url =
      /^https?:\/\//i.test(options.baseUrl) && URL.canParse(options.baseUrl)
        ? new URL(options.baseUrl)
        : null;
    if (!url || url.username) {
      throw new PromptgateError(
        'validation_error',
        "Give the server's URL in full and without credentials, such as http://127.0.0.1:3000.",
      );
    }
    // `fetch` would quote a malformed token in its own error.
    if (!/^[\x21-\x7e]+$/.test(options.token?.trim() ?? '')) {
      throw new PromptgateError(
        'unauthorized',
        'The API token is missing or malformed. Create one with promptgate token create.',
      );
    }
    this.origin = url.origin;
    this.root = `${url.origin}${url.pathname.replace(/(\/api\/v1)?\/*$/, '')}/api/v1`;
  }

  /** The response, whatever its status. Rejects as `unreachable`, or with the reason of the caller's abort. */
  async send(path: string, { method, body, headers, signal }: Call = {}): Promise<Response> {
    const { token = '', fetch = globalThis.fetch } = this.options;
    const payload = body === undefined || body instanceof Blob ? body : JSON.stringify(body);
    try {
      return await fetch(this.root + path, {
        method: method ?? (payload ? 'POST' : 'GET'),
        body: payload,
        headers: {
          ...headers,
          authorization: `Bearer ${token.trim()}`,
          ...(typeof payload === 'string' && { 'content-type': 'application/json' }),
        },
        signal,
      });
    } catch (cause) {
      signal?.throwIfAborted();
      throw this.unreachable(cause);
    }
  }

  /** The JSON of a response that `isAnswer` accepts. Any other is thrown as the error that it holds. */
  async read<Answer>(
    response: Response,
    isAnswer: (body: JsonObject) => boolean = () => response.ok,
  ): Promise<Answer> {
    const body: unknown = await response.json().catch(() => null);
    if (isJsonObject(body) && isAnswer(body)) return body as Answer;
    if (isJsonObject(body) && typeof body.request_id === 'string' && typeof body.code === 'string') {
      const more = { request_id: body.request_id, details: body.details as Problem[] | undefined };
      throw new PromptgateError(body.code, String(body.message), more);
    }
    // A proxy's own 404 must not be taken for "this prompt no longer resolves".
    throw new PromptgateError(
      'unreachable',
      `${this.origin} answered HTTP ${response.status}, but not as Promptgate does. Check the URL and any proxy.`,
    );
  }

  unreachable(cause: unknown): PromptgateError {
    const message = `Promptgate did not answer at ${this.origin}. Check that it is running, and the URL.`;
    return new PromptgateError('unreachable', message, { cause });
  }
}

/** A reference as part of a path. The server judges its parts; this only keeps it from being anything else. */
export function referencePath(ref: string): string {
  if (/^([\w-][\w.-]*\/){3}[\w-][\w.-]*$/.test(ref)) return ref;
  throw new PromptgateError(
    'validation_error',
    `"${ref}" is not a reference. Write agent/environment/variant/version, as in summarizer/prod/article/latest.`,
  );
}
