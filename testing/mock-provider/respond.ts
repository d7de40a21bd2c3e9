import { PROVIDER_SECRET } from './markers';

const JSON_TYPE = { 'content-type': 'application/json' };
const DEFAULT_USAGE = { input: 1000, output: 200, cacheRead: 0, cacheWrite: 0 };
const TRICKLE_MS = 20;

const FAULTS = {
  hang() {},
  reset(response, status) {
    response.cutOff = true;
    response.writeHead(status, JSON_TYPE).write('{"id":"', () => response.destroy());
  },
  html(response, status) {
    response.writeHead(status, { 'content-type': 'text/html' });
    response.end(`<!doctype html><title>Gateway</title><p>${PROVIDER_SECRET}`);
  },
  rubbish(response, status) {
    response.writeHead(status, JSON_TYPE).end(`{{ ${PROVIDER_SECRET}`);
  },
  trickle(response, status) {
    response.writeHead(status, JSON_TYPE).write('{');
    const timer = setInterval(() => response.write(' '), TRICKLE_MS);
    response.on('close', () => clearInterval(timer));
  },
};

function pause(response, delayMs) {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, delayMs);
    response.on('close', () => resolve(clearTimeout(timer)));
  });
}

function bodyOf(api, request, reply) {
  if ('body' in reply) return reply.body;
  if (reply.noCredit) return api.noCredit(reply.noCredit);
  if (reply.error) return api.error(reply.error, `${reply.reason ?? 'Request failed'} (${PROVIDER_SECRET})`);
  return api.answer(request, {
    text: 'json' in reply ? JSON.stringify(reply.json) : (reply.text ?? ''),
    thinking: reply.thinking,
    stop: reply.stop ?? 'complete',
    usage: { ...DEFAULT_USAGE, ...reply.usage },
  });
}

/** Writes a protocol-neutral reply in the words of one API. */
export async function respond(response, api, request, reply) {
  if (reply.delayMs) await pause(response, reply.delayMs);
  if (response.destroyed) return;

  const status = reply.error ?? reply.noCredit ?? reply.status ?? 200;
  if (reply.fault) return FAULTS[reply.fault](response, status);

  if (reply.retryAfter !== undefined) response.setHeader('retry-after', String(reply.retryAfter));
  response.writeHead(status, { ...JSON_TYPE, ...reply.headers });
  response.end(JSON.stringify(bodyOf(api, request, reply)));
}
