import { inBackground } from './background';
import { PromptgateError } from './error';
import { toPrompt } from './prompt';
import { referencePath, type Transport } from './transport';
import type { Prompt, PromptData } from './types';

/** The server's own word that a prompt is gone, or no longer ours to have. Any other failure may pass. */
const DEFINITIVE = ['not_found', 'validation_error', 'unauthorized', 'forbidden'];
const RETRY_MS = 2000;

/** What an event says of the followed references: each one's ETag, and its prompt if that has changed. */
export type Updates = Record<string, { etag: string; prompt?: PromptData }>;

interface Entry {
  prompt?: Prompt;
  etag?: string;
  /** False for a snapshot's prompt, until the server has been asked once. */
  asked: boolean;
  /** The last refresh failed, so callers are served from memory without waiting for the next. */
  failing?: boolean;
  /** Set when the library changed while a refresh was under way, whose answer may then be out of date. */
  outdated?: boolean;
  refreshing?: Promise<void>;
  error?: PromptgateError;
}

/** The last good version of each reference that has been asked for. */
export class PromptCache {
  private readonly entries = new Map<string, Entry>();
  private retry: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly server: { transport: Transport; timeoutMs: number; closed: AbortSignal } | undefined,
    private readonly report: (error: PromptgateError) => void,
  ) {}

  preload(ref: string, data: PromptData): void {
    this.entries.set(ref, { prompt: toPrompt(data), asked: false });
  }

  async get(ref: string): Promise<Prompt> {
    let entry = this.entries.get(ref);
    if (!entry) {
      entry = { asked: false };
      this.entries.set(referencePath(ref), entry);
    }
    if (!entry.asked) this.refresh(ref, entry);
    if (entry.refreshing && !(entry.prompt && entry.failing)) await entry.refreshing;
    if (entry.prompt) return entry.prompt;
    this.entries.delete(ref);
    throw (
      entry.error ??
      new PromptgateError('not_found', `The snapshot does not hold ${ref}. Pull it, or give a baseUrl.`)
    );
  }

  /** Takes what an event carried, and asks again for the rest of what is in use. */
  refreshAll(updates: Updates = {}): void {
    for (const [ref, entry] of this.entries) {
      if (!entry.asked) continue;
      // An answer that is on its way may be older than the event, and would overwrite it.
      const update = entry.refreshing ? undefined : updates[ref];
      if (update?.prompt)
        Object.assign(entry, { prompt: toPrompt(update.prompt), etag: update.etag, failing: false });
      else if (!update || !entry.etag?.includes(update.etag)) this.refresh(ref, entry);
    }
  }

  private refresh(ref: string, entry: Entry): void {
    if (!this.server || this.server.closed.aborted) return;
    entry.asked = true;
    entry.outdated = true;
    entry.refreshing ??= (async () => {
      while (entry.outdated) {
        entry.outdated = false;
        await this.fetchInto(ref, entry);
      }
      entry.refreshing = undefined;
    })();
  }

  private async fetchInto(ref: string, entry: Entry): Promise<void> {
    if (!this.server) return;
    const { transport, timeoutMs } = this.server;
    try {
      const headers = entry.etag ? { 'if-none-match': entry.etag } : undefined;
      const response = await transport.send(`/resolve/${ref}`, {
        headers,
        signal: AbortSignal.timeout(timeoutMs),
      });
      if (response.status !== 304) {
        entry.prompt = toPrompt(
          await transport.read<PromptData>(response, (body) => response.ok && 'resolved_by' in body),
        );
        entry.etag = response.headers.get('etag') ?? undefined;
      }
      entry.failing = false;
    } catch (thrown) {
      const error = thrown instanceof PromptgateError ? thrown : transport.unreachable(thrown);
      if (entry.prompt) this.report(error);
      Object.assign(entry, { error, failing: true, outdated: false });
      if (DEFINITIVE.includes(error.code)) entry.prompt = undefined;
      if (entry.prompt) this.retryLater();
      else if (this.entries.get(ref) === entry) this.entries.delete(ref);
    }
  }

  private retryLater(): void {
    this.retry ??= inBackground(() => {
      this.retry = undefined;
      this.refreshAll();
    }, RETRY_MS);
  }
}
