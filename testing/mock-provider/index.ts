import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { anthropic } from './anthropic';
import { openai } from './openai';
import { respond } from './respond';

export { MOCK_KEY, PROVIDER_SECRET } from './markers';

const APIS = new Map([
  ['POST /v1/messages', anthropic],
  ['POST /v1/chat/completions', openai],
]);

const DEFAULT_REPLY = { text: 'OK' };

const textOf = (content) =>
  Array.isArray(content) ? content.map((block) => block?.text ?? '').join('') : (content ?? '');

function record(api, body, headers) {
  const turns = (Array.isArray(body.messages) ? body.messages : []).map((turn) => ({
    role: turn?.role,
    content: textOf(turn?.content),
  }));
  const isSystem = ({ role }) => role === 'system' || role === 'developer';
  return {
    api: api.name,
    model: body.model,
    system: textOf(body.system ?? turns.find(isSystem)?.content),
    messages: turns.filter((turn) => !isSystem(turn)),
    body,
    headers,
    /** True once the client has hung up on an unfinished answer. */
    aborted: false,
    /** Why the real API would have turned the request down, or null. */
    rejected: null,
  };
}

/**
 * A loopback server that speaks the Anthropic Messages API at `url` and OpenAI chat completions at
 * `${url}/v1`. A reply is one of these, or a function (async or not) of the recorded request that gives one:
 *
 *     { text } or { json }, with optional thinking, stop: 'truncated' | 'refused', usage, delayMs
 *     { empty: true }
 *     { error: status, retryAfter?: seconds or date, headers? }
 *     { noCredit: 400 | 402 | 429 }
 *     { fault: 'hang' | 'reset' | 'html' | 'rubbish' | 'trickle', status? }
 *     { body, status?, headers? }, sent as it is
 *
 * `usage` is `{ input, output, cacheRead, cacheWrite }`, where `input` includes the cached tokens.
 */
export async function startMockProvider() {
  const requests = [];
  let queue = [];

  async function serve(incoming, response) {
    const api = APIS.get(`${incoming.method} ${incoming.url}`);
    if (!api) return respond(response, anthropic, {}, { error: 404 });

    const request = record(api, (await json(incoming).catch(() => null)) ?? {}, incoming.headers);
    requests.push(request);
    response.on('close', () => {
      request.aborted = !response.writableEnded && !response.cutOff;
    });

    const rejection = api.reject(request);
    if (rejection) {
      request.rejected = rejection.reason;
      return respond(response, api, request, { error: rejection.status, reason: rejection.reason });
    }
    const next = (queue.length > 1 ? queue.shift() : queue[0]) ?? DEFAULT_REPLY;
    return respond(response, api, request, typeof next === 'function' ? await next(request) : next);
  }

  const server = createServer(serve).listen(0, '127.0.0.1');
  await once(server, 'listening');

  return {
    url: `http://127.0.0.1:${server.address().port}`,
    requests,
    /** Replaces the queue. The last reply repeats, and a rejected request uses none. */
    reply(...replies) {
      queue = replies;
    },
    reset() {
      queue = [];
      requests.length = 0;
    },
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}
