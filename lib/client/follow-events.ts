import { inBackground, releaseStreamSockets, STREAM_HEADERS } from './background';
import { PromptgateError } from './error';
import type { Transport } from './transport';

/** The server sends a heartbeat every 15 seconds. */
const SILENCE_MS = 35_000;
const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 2000;

interface Follower {
  /** The library has changed, or may have without our hearing of it. */
  invalidate(): void;
  report(error: PromptgateError): void;
  closed: AbortSignal;
}

/** Reads one stream to its end. */
async function listen(transport: Transport, closed: AbortSignal, onRevision: () => void): Promise<void> {
  const abort = new AbortController();
  const stop = () => abort.abort();
  let watchdog = inBackground(stop, SILENCE_MS);
  closed.addEventListener('abort', stop);
  try {
    const response = await transport.send('/events', { headers: STREAM_HEADERS, signal: abort.signal });
    if (!response.headers.get('content-type')?.startsWith('text/event-stream'))
      await transport.read(response, () => false);
    const reader = response.body?.getReader();
    const decoder = new TextDecoder();
    let unfinished = '';
    for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
      clearTimeout(watchdog);
      watchdog = inBackground(stop, SILENCE_MS);
      const lines = (unfinished + decoder.decode(chunk.value)).split('\n');
      unfinished = lines.pop() ?? '';
      if (lines.includes('event: revision')) onRevision();
    }
  } finally {
    clearTimeout(watchdog);
    closed.removeEventListener('abort', stop);
  }
}

/**
 * Follows the server's events until closed. Each stream opens with a revision, which is the catch-up after a
 * lost connection. Where no stream can be had, each failed try invalidates too, so the client polls instead.
 */
export async function followEvents(
  transport: Transport,
  { invalidate, report, closed }: Follower,
): Promise<void> {
  releaseStreamSockets();
  let failures = 0;
  while (!closed.aborted) {
    await listen(transport, closed, () => {
      failures = 0;
      invalidate();
    }).catch((error: unknown) => {
      if (closed.aborted) return;
      if (failures === 0) report(error instanceof PromptgateError ? error : transport.unreachable(error));
      invalidate();
    });
    // Spread out, so that a restarted server is not met by every client at once.
    const pause = Math.min(FIRST_PAUSE_MS * 2 ** failures++, LONGEST_PAUSE_MS) * (0.5 + Math.random() / 2);
    await new Promise<void>((resume) => inBackground(resume, pause));
  }
}
