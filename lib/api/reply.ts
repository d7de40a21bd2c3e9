import type { HttpBindings } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import type { Context } from 'hono';

/**
 * An answer that is whole in memory. It is written straight to the socket, because making a standard
 * `Response` and reading it back takes longer than resolving a prompt does.
 */
export class Reply {
  constructor(
    readonly status: number,
    readonly body: Buffer<ArrayBuffer> | string | null,
    readonly headers: Record<string, string>,
  ) {}

  static json(value: unknown, status = 200, headers: Record<string, string> = {}): Reply {
    return new Reply(status, JSON.stringify(value), { 'content-type': 'application/json', ...headers });
  }

  toResponse(): Response {
    return new Response(this.body, this);
  }
}

/** A request made in process has none. */
export const socketOf = (http: Context) => http.env as HttpBindings | undefined;

/** Sends an answer with the headers that every answer has. */
export function send(http: Context, answer: Reply | Response, requestId: string): Response {
  const common = {
    'x-request-id': requestId,
    'x-content-type-options': 'nosniff',
    'cache-control': 'no-store',
  };
  const outgoing = socketOf(http)?.outgoing;
  if (answer instanceof Reply && outgoing && http.req.method !== 'HEAD') {
    const { status, body, headers } = answer;
    const length = body === null ? {} : { 'content-length': Buffer.byteLength(body) };
    outgoing.writeHead(status, Object.assign(common, headers, length)).end(body);
    return RESPONSE_ALREADY_SENT;
  }
  const response = answer instanceof Reply ? answer.toResponse() : answer;
  for (const [name, value] of Object.entries(common))
    if (!response.headers.has(name)) response.headers.set(name, value);
  return response;
}
