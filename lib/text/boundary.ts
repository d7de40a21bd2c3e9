import { createHash } from 'node:crypto';

/** A code for the tags around untrusted text in a prompt. A text cannot contain its own hash, so it cannot close them. */
export function boundaryFor(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}
