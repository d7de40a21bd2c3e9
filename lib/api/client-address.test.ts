import { expect, test } from 'vitest';
import { clientAddress } from './client-address';

test.for([
  ['192.0.2.1', '198.51.100.9', 0, '192.0.2.1'],
  ['::ffff:192.0.2.1', '', 0, '192.0.2.1'],
  ['192.0.2.1', 'forged, 198.51.100.9', 1, '198.51.100.9'],
  ['192.0.2.1', 'forged, 198.51.100.9:5123, 192.0.2.7', 2, '198.51.100.9'],
  ['192.0.2.1', '198.51.100.9', 2, '192.0.2.1'],
  ['192.0.2.1', null, 1, '192.0.2.1'],
  ['192.0.2.1', 'not an address', 1, 'unknown'],
  ['2001:db8:0:1:aaaa::1', '', 0, '2001:db8:0:1'],
  ['192.0.2.1', '[2001:0DB8::1:0:0:0:2]:443', 1, '2001:db8:0:1'],
  ['::1', '', 0, '0:0:0:0'],
])('peer %s, forwarded for %s, through %i proxies, counts as %s', ([peer, forwarded, proxies, expected]) => {
  const headers = new Headers(forwarded === null ? {} : { 'x-forwarded-for': forwarded });
  expect(clientAddress(peer, headers, proxies)).toBe(expected);
});
