/** Each type of message, with its name on screen and in Slack. The browser imports this. */
export const EVENT_LABELS = {
  'review.requested': 'Review requested',
  'version.released': 'Released',
  'release.rolled_back': 'Rolled back',
  'alert.opened': 'Alert',
  'webhook.test': 'Test',
} as const;

export type MessageType = keyof typeof EVENT_LABELS;

/** What a webhook can subscribe to. */
export const EVENTS = [
  'review.requested',
  'version.released',
  'release.rolled_back',
  'alert.opened',
] as const;

export const DELIVERY_RETENTION_DAYS = 30;
