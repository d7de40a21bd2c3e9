import { AppError } from '@/lib/errors/app-error';
import type { Watcher } from '@/lib/library/library-watch';
import { formatReference } from '@/lib/library/names';
import type { Reference } from '@/lib/library/reference';
import { NATIVE } from './dialect';
import { serializePrompt } from './serialize-prompt';
import type { Services } from './services';

/** Under the idle timeout of common proxies. The client gives up on a stream that misses two. */
const HEARTBEAT_MS = 15_000;
/** A reader this many events behind has gone without saying so. */
const MAX_UNREAD = 100;

/**
 * Makes the data of each event. A followed reference comes with its ETag, and with its prompt when that has
 * changed, which saves every client a request. One that the token may not read now, or that does not resolve,
 * is left out: the client then asks for it, and is told why.
 */
function eventWriter(
  { accounts, resolve, engine }: Services,
  authorization: string,
  references: Reference[],
) {
  const sent = new Map<string, string>();
  return async (revision: number): Promise<string> => {
    const caller = references.length > 0 ? await accounts.checkToken(authorization).catch(() => null) : null;
    const members: string[] = [];
    for (const reference of caller ? references : []) {
      if (caller?.environment && caller.environment !== reference.environment) continue;
      const prompt = await resolve(reference).catch(() => null);
      if (!prompt) continue;
      const ref = formatReference(reference);
      const { json, etag } = serializePrompt(engine, prompt);
      members.push(
        `"${ref}":{"etag":${JSON.stringify(etag)}${sent.get(ref) === etag ? '' : `,"prompt":${json}`}}`,
      );
      sent.set(ref, etag);
    }
    return `{"revision":${revision},"refs":{${members.join(',')}}}`;
  };
}

/** An outage is no refusal, and a stream that a session opened has no token. */
async function isRefused({ accounts }: Services, authorization: string): Promise<boolean> {
  if (!NATIVE.bearerOf(authorization)) return false;
  return accounts.checkToken(authorization).then(
    () => false,
    (error: unknown) => error instanceof AppError && error.code === 'unauthorized',
  );
}

export function eventStream(
  services: Services,
  authorization: string,
  references: Reference[],
): ReadableStream<Uint8Array> {
  const { libraryWatch } = services;
  const write = eventWriter(services, authorization, references);
  let stop = () => {};
  return new ReadableStream({
    start(controller) {
      let open = true;
      let inOrder = Promise.resolve();
      function send(text: string): void {
        if (!open) return;
        if ((controller.desiredSize ?? 0) < -MAX_UNREAD) watcher.ended();
        else controller.enqueue(Buffer.from(text));
      }
      const heartbeat = setInterval(async () => {
        send(': still here\n\n');
        if (await isRefused(services, authorization)) watcher.ended();
      }, HEARTBEAT_MS).unref();
      const watcher: Watcher = {
        revised(revision) {
          inOrder = inOrder
            .then(async () => send(`event: revision\ndata: ${await write(revision)}\n\n`))
            .catch(watcher.ended);
        },
        ended() {
          if (open) controller.close();
          stop();
        },
      };
      stop = () => {
        open = false;
        clearInterval(heartbeat);
        libraryWatch.remove(watcher);
      };
      libraryWatch.add(watcher);
    },
    cancel: () => stop(),
  });
}
