import type { Reply } from './reply';

const MAX_MS = 30_000;
const MAX_BYTES = 512 * 1024 * 1024;

async function discard(body: ReadableStream<Uint8Array>): Promise<void> {
  const reader = body.getReader();
  const giveUp = () => reader.cancel().catch(() => undefined);
  const timer = setTimeout(giveUp, MAX_MS).unref();
  try {
    let size = 0;
    for (let next = await reader.read(); next.value; next = await reader.read()) {
      size += next.value.length;
      if (size > MAX_BYTES) await giveUp();
    }
  } catch {
    // The caller read the refusal and hung up.
  } finally {
    clearTimeout(timer);
  }
}

/**
 * Sends a refusal at once, but keeps the exchange open while the rest of the request is thrown away. Many
 * clients read nothing until they have sent everything, and would otherwise see only a broken connection.
 */
export function linger(request: Request, refusal: Reply): Reply | Response {
  const unread = request.body;
  if (!unread || unread.locked) return refusal;
  const bytes = Buffer.from(refusal.body ?? '');
  const body = new ReadableStream({
    start: (controller) => controller.enqueue(bytes),
    pull: (controller) => discard(unread).then(() => controller.close()),
  });
  const headers = { ...refusal.headers, 'content-length': `${bytes.length}` };
  return new Response(body, { status: refusal.status, headers });
}
