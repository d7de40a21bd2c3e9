import { expect, test } from 'vitest';
import { freeSchemaName } from './schema-names';

test.each([
  ['ticket.v1', [], 'ticket.v1'],
  ['ticket.v1', ['ticket.v1', 'ticket.v2'], 'ticket.v3'],
  ['ticket.v9', ['ticket.v9'], 'ticket.v10'],
  ['ticket', ['ticket'], 'ticket.v2'],
])('%s among %j becomes %s', (wanted, taken, name) => {
  expect(freeSchemaName(wanted, taken)).toBe(name);
});
