// How the client waits without keeping a Node.js process alive. Elsewhere, both functions do no harm.

export function inBackground(callback: () => void, delayMs: number): ReturnType<typeof setTimeout> {
  const timer = setTimeout(callback, delayMs);
  timer.unref?.();
  return timer;
}

/** Marks the event stream's request, so that its socket can be told from the application's. */
export const STREAM_HEADERS = { accept: 'text/event-stream; client=promptgate' };

let watching = false;

/** `fetch` has no option for this, but Node.js announces each request's socket on a diagnostics channel. */
export function releaseStreamSockets(): void {
  if (watching) return;
  watching = true;
  const channels = globalThis.process?.getBuiltinModule?.('node:diagnostics_channel');
  channels?.subscribe('undici:client:sendHeaders', (message) => {
    const { headers, socket } = message as { headers: string; socket: { unref(): void } };
    if (headers.includes(STREAM_HEADERS.accept)) socket.unref();
  });
}
