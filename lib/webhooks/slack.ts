import { EVENT_LABELS } from './events';
import type { Message } from './message';

const MAX_BLOCK_LENGTH = 3000;

/** Slack writes every mention and named link between angle brackets. */
const escaped = (text: string) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

function fitted(text: string): string {
  if (text.length <= MAX_BLOCK_LENGTH) return text;
  return `${text.slice(0, MAX_BLOCK_LENGTH - 1).replace(/(&[a-z]*|[\ud800-\udbff])$/, '')}…`;
}

/**
 * A message for Slack's incoming webhooks. Slack finds links and mentions even in escaped `text`, so what
 * users typed goes only in a plain-text block, and the heading names only a subject that can be neither.
 */
export function slackForm({ type, data }: Message) {
  const title = /^[a-z0-9/-]+$/.test(data.subject)
    ? `${EVENT_LABELS[type]}: ${data.subject}`
    : EVENT_LABELS[type];
  const heading = data.url ? `<${escaped(data.url)}|${title}>` : title;
  return {
    text: heading,
    blocks: [
      { type: 'section', text: { type: 'mrkdwn', text: `*${heading}*`, verbatim: true } },
      { type: 'section', text: { type: 'plain_text', text: fitted(escaped(data.text)), emoji: false } },
    ],
    unfurl_links: false,
  };
}
