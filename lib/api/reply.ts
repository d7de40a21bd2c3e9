import type { ServerResponse } from 'node:http';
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

const commonHeaders = (requestId: string): Record<string, string> => ({
  'x-request-id': requestId,
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-store',
});

export function writeReply(
  outgoing: ServerResponse,
  { status, body, headers }: Reply,
  requestId: string,
): void {
  const all = Object.assign(commonHeaders(requestId), headers);
  if (body !== null) all['content-length'] = `${Buffer.byteLength(body)}`;
  outgoing.writeHead(status, all).end(body);
}

/** Sends an answer with the headers that every answer has. */
export function send(http: Context, answer: Reply | Response, requestId: string): Response {
  const outgoing = socketOf(http)?.outgoing;
  if (answer instanceof Reply && outgoing && http.req.method !== 'HEAD') {
    writeReply(outgoing, answer, requestId);
    return RESPONSE_ALREADY_SENT;
  }
  const response = answer instanceof Reply ? answer.toResponse() : answer;
  for (const [name, value] of Object.entries(commonHeaders(requestId))) {
    if (!response.headers.has(name)) response.headers.set(name, value);
  }
  return response;
}
