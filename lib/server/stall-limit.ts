import { AppError } from '@/lib/errors/app-error';

const STALL_SECONDS = 15;

type Answer = (request: Request, bindings: object) => Response | Promise<Response>;

const unfinished = (cause: string) =>
  new AppError('validation_error', `The request body ${cause}. Check the connection, and send it again.`);

/** The same bytes, read only on demand, so that the clock runs only while a route waits for them. */
function watch(body: ReadableStream<Uint8Array>, seconds: number): ReadableStream<Uint8Array> {
  const reader = body.getReader();
  return new ReadableStream(
    {
      async pull(controller) {
        const giveUp = () => controller.error(unfinished(`stopped arriving for ${seconds} seconds`));
        const timer = setTimeout(giveUp, seconds * 1000);
        const next = await reader.read().catch(() => undefined);
        clearTimeout(timer);
        if (!next) controller.error(unfinished('was cut off'));
        else if (next.done) controller.close();
        else controller.enqueue(next.value);
      },
      cancel: (reason) => reader.cancel(reason),
    },
    { highWaterMark: 0 },
  );
}

/** Has a body that stalls refused like any other bad input. Node.js alone would wait five minutes and say nothing. */
export function withStallLimit(answer: Answer, seconds = STALL_SECONDS): Answer {
  return (request, bindings) => {
    // Asking a GET for its body would build a whole Request, which resolving a prompt does without.
    if (request.method === 'GET' || !request.body) return answer(request, bindings);
    const { url, method, headers, signal, body } = request;
    const init = { method, headers, body: watch(body, seconds), duplex: 'half' };
    // A signal passed as an option is followed weakly, and can be lost to the garbage collector.
    return answer(Object.defineProperty(new Request(url, init), 'signal', { value: signal }), bindings);
  };
}
