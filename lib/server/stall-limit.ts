import { AppError } from '@/lib/errors/app-error';

const STALL_SECONDS = 15;

type Answer = (request: Request, bindings: object) => Response | Promise<Response>;

const unfinished = (cause: string) =>
  new AppError('validation_error', `The request body ${cause}. Check the connection, and send it again.`);

/** The body is not touched until a route waits for it: Node.js can only skip one that nobody has begun to read. */
function watch(request: Request, seconds: number): ReadableStream<Uint8Array> {
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  return new ReadableStream(
    {
      async pull(controller) {
        reader ??= request.body?.getReader();
        if (!reader) return controller.close();
        const giveUp = () => controller.error(unfinished(`stopped arriving for ${seconds} seconds`));
        const timer = setTimeout(giveUp, seconds * 1000);
        const next = await reader.read().catch(() => undefined);
        clearTimeout(timer);
        if (!next) controller.error(unfinished('was cut off'));
        else if (next.done) controller.close();
        else controller.enqueue(next.value);
      },
      cancel: (reason) => reader?.cancel(reason),
    },
    { highWaterMark: 0 },
  );
}

/** Has a body that stalls refused like any other bad input. Node.js alone would wait five minutes and say nothing. */
export function withStallLimit(answer: Answer, seconds = STALL_SECONDS): Answer {
  return (request, bindings) => {
    if (['GET', 'HEAD', 'TRACE'].includes(request.method)) return answer(request, bindings);
    const { url, method, headers, signal } = request;
    const init = { method, headers, body: watch(request, seconds), duplex: 'half' };
    // A signal passed as an option is followed weakly, and can be lost to the garbage collector.
    return answer(Object.defineProperty(new Request(url, init), 'signal', { value: signal }), bindings);
  };
}
