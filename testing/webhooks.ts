import { expect, onTestFinished } from 'vitest';
import { followAuditLog } from '@/lib/webhooks/follow-audit-log';
import { requestReviews } from '@/lib/webhooks/review-requests';
import { startGate } from './gate';
import { startReceiver } from './webhook-receiver';

/** One turn of the server's chores, to its end. */
export async function sendWebhooks(services) {
  await followAuditLog(services.db);
  await requestReviews(services);
  await services.dispatcher.sendDue();
}

/** The gate, with the loopback address opened to webhooks. `hook` adds one that has a receiver of its own. */
export async function startWebhooks() {
  const gate = await startGate({ model: true, settings: { PROMPTGATE_WEBHOOK_NETWORKS: '127.0.0.1' } });
  async function hook(fields = {}) {
    const receiver = await startReceiver();
    onTestFinished(receiver.close);
    const { status, body } = await gate.call('POST', '/webhooks', {
      name: 'ops',
      url: receiver.url,
      ...fields,
    });
    expect(status, body.message).toBe(201);
    return { ...body, ...receiver };
  }
  return {
    ...gate,
    hook,
    send: () => sendWebhooks(gate.services),
    deliveries: async (query = '') => (await gate.call('GET', `/webhook-deliveries${query}`)).body.deliveries,
  };
}
