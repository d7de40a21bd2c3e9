import { expect, test } from 'vitest';
import { nextName } from './next-name';

test.each([
  ['summary.v1', ['summary.v1', 'ticket.v7', 'summary.short.v4'], 'summary.v2'],
  ['summary.v1', ['summary.v9', 'summary.v10'], 'summary.v11'],
  ['summary', [], 'summary.v2'],
  ['ticket.v0', ['ticket-queue.v3'], 'ticket.v1'],
])('after %s among %j comes %s', (name, taken, next) => {
  expect(nextName(name, taken)).toBe(next);
});
