import { inBackground, releaseStreamSockets, STREAM_HEADERS } from './background';
import { PromptgateError } from './error';
import type { Updates } from './prompt-cache';
import type { Transport } from './transport';

/** The server sends a heartbeat every 15 seconds. */
const SILENCE_MS = 35_000;
const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 2000;
/** As many as fit a URL. Any further reference is asked for after each event. */
export const MAX_FOLLOWED = 40;

interface Follower {
  /** The library has changed, or may have without our hearing of it. */
  invalidate(updates?: Updates): void;
  report(error: PromptgateError): void;
  closed: AbortSignal;
}

/** Reads one stream to its end. */
async function listen(
  transport: Transport,
  refs: string[],
  abort: AbortController,
  onEvent: (updates: Updates) => void,
): Promise<void> {
  const stop = () => abort.abort();
  let watchdog = inBackground(stop, SILENCE_MS);
  try {
    const response = await transport.send(`/events?refs=${refs.join(',')}`, {
      headers: STREAM_HEADERS,
      signal: abort.signal,
    });
    if (!response.headers.get('content-type')?.startsWith('text/event-stream'))
      await transport.read(response, () => false);
    const reader = response.body?.getReader();
    const decoder = new TextDecoder();
    let unfinished = '';
    for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
      clearTimeout(watchdog);
      watchdog = inBackground(stop, SILENCE_MS);
      const lines = (unfinished + decoder.decode(chunk.value, { stream: true })).split('\n');
      unfinished = lines.pop() ?? '';
      for (const line of lines)
        if (line.startsWith('data:')) onEvent(JSON.parse(line.slice('data:'.length)).refs);
    }
  } finally {
    clearTimeout(watchdog);
    stop();
  }
}

/**
 * Gives a function that adds a reference to those followed; the first opens the stream. Each stream begins
 * with an event, which is the catch-up after a lost connection. Where no stream can be had, each failed try
 * invalidates too, so the client polls instead.
 */
export function followEvents(
  transport: Transport,
  { invalidate, report, closed }: Follower,
): (ref: string) => void {
  const refs = new Set<string>();
  let connection: AbortController | undefined;
  closed.addEventListener('abort', () => connection?.abort());

  async function keepListening(): Promise<void> {
    releaseStreamSockets();
    let failures = 0;
    while (!closed.aborted) {
      const followed = [...refs];
      connection = new AbortController();
      await listen(transport, followed, connection, (updates) => {
        failures = 0;
        invalidate(updates);
      }).catch((error: unknown) => {
        if (closed.aborted || refs.size > followed.length) return;
        if (failures === 0) report(error instanceof PromptgateError ? error : transport.unreachable(error));
        invalidate();
      });
      // Spread out, so that a restarted server is not met by every client at once.
      const pause = Math.min(FIRST_PAUSE_MS * 2 ** failures++, LONGEST_PAUSE_MS) * (0.5 + Math.random() / 2);
      await new Promise<void>((resume) => inBackground(resume, pause));
    }
  }

  return (ref) => {
    if (refs.has(ref) || refs.size === MAX_FOLLOWED) return;
    refs.add(ref);
    // Ending the stream makes the loop open another, with the longer list.
    if (refs.size === 1) void keepListening();
    else connection?.abort();
  };
}
