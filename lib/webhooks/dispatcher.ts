import { setMaxListeners } from 'node:events';
import type { Database } from '@/db/database';
import {
  claimDelivery,
  type DeliveryRow,
  listWebhooksWithDueDeliveries,
  releaseDelivery,
} from '@/db/webhook-deliveries';
import { findWebhook, type WebhookRow } from '@/db/webhooks';
import type { Logger } from '@/lib/telemetry/logger';
import type { Networks } from './address-rule';
import { afterAttempt, errorOf } from './after-attempt';
import { toDelivery } from './delivery';
import { post } from './post';
import { signatureHeaders } from './signature';
import { slackForm } from './slack';

const TIMEOUT_MS = 10_000;
/** Far longer than an attempt can take, so only a process that has died loses its claim. */
const CLAIM_MS = 60_000;
const ATTEMPTS_KEPT = 20;

const fromNow = (ms: number) => new Date(Date.now() + ms).toISOString();

/** Sends the deliveries that are due. Each webhook has a lane of its own, so a slow one delays only itself. */
export class Dispatcher {
  readonly networks: Networks;
  private readonly lanes = new Map<number, Promise<void>>();
  private readonly stopping = new AbortController();

  constructor(private readonly parts: { db: Database; logger: Logger; networks: Networks; version: string }) {
    this.networks = parts.networks;
    // Each lane listens for the stop.
    setMaxListeners(0, this.stopping.signal);
  }

  /** Resolves when the lanes that it opened are empty. It never rejects, so a caller need not wait. */
  async sendDue(): Promise<void> {
    const { db, logger } = this.parts;
    const report = (error: unknown): undefined => void logger.error({ error }, 'webhooks could not be sent');
    const due = (await listWebhooksWithDueDeliveries(db, fromNow(0)).catch(report)) ?? [];
    const idle = due.filter((id) => !this.lanes.has(id));
    for (const id of idle) {
      const lane = this.drain(id).catch(report);
      this.lanes.set(
        id,
        lane.finally(() => this.lanes.delete(id)),
      );
    }
    await Promise.all(idle.map((id) => this.lanes.get(id)));
  }

  /** Cuts off the attempts under way. They do not count, and are made again after the next start. */
  async stop(): Promise<void> {
    this.stopping.abort();
    await Promise.all(this.lanes.values());
  }

  private async drain(id: number): Promise<void> {
    const { db } = this.parts;
    while (!this.stopping.signal.aborted) {
      const webhook = await findWebhook(db, id);
      if (!webhook || webhook.paused) return;
      const claimed = await claimDelivery(db, id, fromNow(0), fromNow(CLAIM_MS));
      if (!claimed) return;
      await releaseDelivery(db, claimed, await this.attempt(webhook, claimed));
    }
  }

  private async attempt(webhook: WebhookRow, row: DeliveryRow): Promise<Partial<DeliveryRow>> {
    const { logger, networks, version } = this.parts;
    const { signal } = this.stopping;
    const { message, message_id, attempts } = toDelivery(row);
    const body = JSON.stringify(webhook.format === 'slack' ? slackForm(message) : message);
    const [at, started] = [new Date(), performance.now()];
    const headers = {
      'content-type': 'application/json',
      'user-agent': `Promptgate/${version}`,
      ...signatureHeaders(webhook.secret, message_id, body, at),
    };
    const reply = await post(new URL(webhook.url), {
      headers,
      body,
      networks,
      timeoutMs: TIMEOUT_MS,
      signal,
    });
    if (reply.status === null && signal.aborted) return {};

    const { status, pauseMs } = afterAttempt(
      reply,
      row.failures,
      message.type === 'webhook.test',
      Math.random(),
    );
    const latency_ms = Math.round(performance.now() - started);
    const result = { http_status: reply.status, error: errorOf(reply), latency_ms };
    const facts = {
      webhook: webhook.id,
      delivery: row.id,
      status,
      http_status: reply.status,
      reason: result.error,
    };
    logger[result.error ? 'warn' : 'info'](facts, 'webhook attempt');
    return {
      status,
      attempts: [...attempts, { at: at.toISOString(), ...result }].slice(-ATTEMPTS_KEPT),
      failures: row.failures + (result.error ? 1 : 0),
      next_attempt: pauseMs === undefined ? null : fromNow(pauseMs),
    };
  }
}
