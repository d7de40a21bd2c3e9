import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSettings } from '@/lib/server/settings';
import { mayConnect, maySave } from './address-rule';
import { shownHost } from './webhook';

// These are pure functions: nothing here is looked up or connected to.

test.each([
  ...['0.0.0.0', '127.0.0.1', '127.255.0.9', '10.0.0.1', '172.16.0.1', '172.31.255.255', '192.168.1.1'],
  ...['169.254.1.1', '100.64.0.1', '192.0.0.1', '198.18.0.1', '224.0.0.1', '240.0.0.1', '255.255.255.255'],
  ...['::', '::1', 'fe80::1', 'fe80::1%eth0', 'fc00::1', 'fd12::1', 'fec0::1', 'ff02::1', '2001:db8::1'],
  ...[
    '::ffff:127.0.0.1',
    '::ffff:a00:1',
    '::7f00:1',
    '::ffff:0:a00:1',
    '64:ff9b::a00:1',
    '2002:a00:1::',
    '2001::1',
  ],
  ...['', 'not an address'],
])('%j is not public', (address) => expect(mayConnect(address, [])).toBe(false));

test.each(['11.0.0.1', '172.15.255.255', '172.32.0.0', '100.128.0.1', '2a00::1', '::ffff:11.0.0.1'])(
  '%s is public',
  (address) => expect(mayConnect(address, [])).toBe(true),
);

test.each([
  ['10.2.3.4', true],
  ['::ffff:10.2.3.4', true],
  ['10.3.0.1', false],
  ['127.0.0.1', true],
  ['127.0.0.2', false],
  ['::1', false],
  ['fd12::9', true],
  ['169.254.1.1', false],
])('the setting opens only what it names: %s', (address, allowed) => {
  const { webhookNetworks } = readSettings({
    PROMPTGATE_WEBHOOK_NETWORKS: '10.2.0.0/16, 127.0.0.1,fd12::/64',
  });
  expect(mayConnect(address, webhookNetworks)).toBe(allowed);
});

test.each(['true', '10.0.0.0/33', 'chat.internal', '10.0.0.1,'])('the setting refuses %j', (value) => {
  expect(() => readSettings({ PROMPTGATE_WEBHOOK_NETWORKS: value })).toThrow(/NETWORKS: Use IP addresses/);
});

test('mapping an IPv4 address into IPv6 never changes the answer', () => {
  fc.assert(
    fc.property(fc.ipV4(), (address) => {
      expect(maySave(new URL(`http://[::ffff:${address}]/`), [])).toBe(mayConnect(address, []));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ...['2130706433', '0x7f.1', '0177.0.0.1', '127.1', '127.0.0.1.', '１２７.０.０.１', '[::ffff:127.0.0.1]'],
  ...['localhost', 'LOCALHOST.', 'app.localhost', 'example.com@127.0.0.1'],
])('the host %s is saved only once loopback is opened', (host) => {
  const url = new URL(`http://${host}/hook`);
  expect([maySave(url, []), maySave(url, ['127.0.0.1'])]).toEqual([false, true]);
});

test.each([
  ['https://user:pass@chat.example.com/services/secret?key=secret', 'chat.example.com'],
  ['https://secret.hooks.example.com', '….hooks.example.com'],
  ['http://secret:8080/', '…'],
])('%s is shown as %s', (url, shown) => {
  expect(maySave(new URL(url), [])).toBe(true);
  expect(shownHost(url)).toBe(shown);
});
