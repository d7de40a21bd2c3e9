import { createHmac, randomBytes } from 'node:crypto';

const PREFIX = 'whsec_';

export const newSigningSecret = () => PREFIX + randomBytes(32).toString('base64');

/** The headers of Standard Webhooks. The time is the attempt's, so that a retry is not taken for a replay. */
export function signatureHeaders(secret: string, messageId: string, body: string, at: Date) {
  const timestamp = String(Math.floor(at.getTime() / 1000));
  const key = Buffer.from(secret.slice(PREFIX.length), 'base64');
  const signature = createHmac('sha256', key).update(`${messageId}.${timestamp}.${body}`).digest('base64');
  return { 'webhook-id': messageId, 'webhook-timestamp': timestamp, 'webhook-signature': `v1,${signature}` };
}
