import { setTimeout as sleep } from 'node:timers/promises';
import { Client, type ClientConfig } from 'pg';

export const CHANNEL = 'promptgate';

const BEAT_EVERY_MS = 1000;
/** How long a beat may go unanswered, and then how long a new connection may take, before it is an outage. */
const PATIENCE_MS = 1500;
const RETRY_EVERY_MS = 250;

interface Events {
  heard(payload: string): void;
  /** A new connection has replaced a lost one. What was announced in between has not been heard. */
  reconnected(): void;
  /** Called for each try that fails or is slow, until `reconnected`. */
  unreachable(cause: unknown): void;
}

/**
 * The connection on which a process listens. It is kept busy with heartbeats, so that it also notices a
 * database that has vanished without closing anything, and it reconnects for as long as that takes.
 */
export class Lifeline {
  private readonly stopping = new AbortController();
  private client: Client | undefined;

  constructor(
    private readonly config: ClientConfig,
    private readonly events: Events,
  ) {}

  /** Rejects if the first connection cannot be made. */
  async start(): Promise<void> {
    void this.keep(await this.connect());
  }

  stop(): void {
    this.stopping.abort();
    void this.client?.end();
  }

  private async connect(): Promise<Client> {
    const client = new Client({ ...this.config, query_timeout: PATIENCE_MS });
    this.client = client;
    // The same failure reaches whoever is waiting for the connection.
    client.on('error', () => undefined);
    client.on('notification', ({ payload = '' }) => this.events.heard(payload));
    try {
      await client.connect();
      await client.query(`LISTEN ${CHANNEL}`);
      return client;
    } catch (error) {
      client.connection.stream.destroy();
      throw error;
    }
  }

  private async keep(first: Client): Promise<void> {
    for (let client: Client | undefined = first; client; client = await this.reconnect()) {
      await this.beatUntilLost(client);
    }
  }

  private async beatUntilLost(client: Client): Promise<void> {
    const beat = setInterval(
      () => client.query('SELECT 1').catch(() => client.connection.stream.destroy()),
      BEAT_EVERY_MS,
    ).unref();
    await new Promise((lost) => client.once('end', lost));
    clearInterval(beat);
  }

  private async reconnect(): Promise<Client | undefined> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      const slow = setTimeout(() => this.events.unreachable(new Error('No answer')), PATIENCE_MS).unref();
      const client = await this.connect().catch((error: unknown) => {
        if (!signal.aborted) this.events.unreachable(error);
      });
      clearTimeout(slow);
      if (client && !signal.aborted) {
        this.events.reconnected();
        return client;
      }
      await sleep(RETRY_EVERY_MS, undefined, { signal }).catch(() => undefined);
    }
  }
}
