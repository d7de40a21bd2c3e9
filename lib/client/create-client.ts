import { PromptgateError } from './error';
import { followEvents } from './follow-events';
import { PromptCache } from './prompt-cache';
import { promptsOf } from './snapshot';
import { referencePath, Transport } from './transport';
import type { AnyPrompts, Client, ClientOptions, Contracts, Envelope } from './types';

const RESOLVE_TIMEOUT_MS = 3000;

export function createClient<Refs extends Contracts<Refs> = AnyPrompts>(
  options: ClientOptions,
): Client<Refs> {
  const { baseUrl, snapshot, onError, resolveTimeoutMs: timeoutMs = RESOLVE_TIMEOUT_MS } = options;
  const transport = baseUrl || !snapshot ? new Transport({ ...options, baseUrl: baseUrl ?? '' }) : undefined;
  const life = new AbortController();
  const closed = life.signal;
  // On a later turn, so that a handler which throws cannot break a refresh.
  const report = (error: PromptgateError) => queueMicrotask(() => onError?.(error));
  const cache = new PromptCache(transport && { transport, timeoutMs, closed }, report);
  for (const [ref, data] of snapshot ? promptsOf(snapshot) : []) cache.preload(ref, data);
  const follow =
    transport &&
    followEvents(transport, { invalidate: (updates) => cache.refreshAll(updates), report, closed });

  function assertOpen(): void {
    if (closed.aborted) throw new PromptgateError('closed', 'This client is closed. Create a new one.');
  }

  async function post(action: string, ref: string, body: object, signal?: AbortSignal): Promise<Envelope> {
    assertOpen();
    if (!transport)
      throw new PromptgateError(
        'unreachable',
        `A snapshot alone cannot ${action}. Give a baseUrl and a token.`,
      );
    const response = await transport.send(`/${action}/${referencePath(ref)}`, { body, signal });
    return transport.read(response, (answer) => 'status' in answer && 'meta' in answer);
  }

  const client: Client = {
    async resolve(ref) {
      assertOpen();
      const prompt = await cache.get(ref);
      follow?.(ref);
      return prompt;
    },
    run: (ref, input, { engine, signal } = {}) => post('run', ref, { input, engine }, signal),
    validate: (ref, output, { input, signal } = {}) => post('validate', ref, { output, input }, signal),
    close: () => life.abort(),
  };
  // The server holds each result to its contract, which is what the generated types describe.
  return client as unknown as Client<Refs>;
}
