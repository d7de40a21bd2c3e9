import type { ModelReply, ModelRequest, Provider } from '@/lib/providers/provider';
import { toProviderError } from './failure';

/** What differs between one API and another. */
interface Protocol<Body> {
  /** Runs at the first call, so that a command that makes none does not pay for loading an SDK. */
  connect(): Promise<(body: Body, signal: AbortSignal) => Promise<unknown>>;
  toBody(request: ModelRequest): Body;
  /** Throws when the answer is not the API's. */
  toReply(answer: unknown): ModelReply;
}

export function httpProvider<Body>({ connect, toBody, toReply }: Protocol<Body>): Provider {
  let connection: ReturnType<typeof connect> | undefined;
  return {
    async complete(request, signal) {
      const body = toBody(request);
      connection ??= connect();
      const send = await connection;
      try {
        return toReply(await send(body, signal));
      } catch (error) {
        signal.throwIfAborted();
        throw toProviderError(error);
      }
    },
  };
}
