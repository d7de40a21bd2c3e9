import { isIPv6 } from 'node:net';

/** One subscriber holds a whole IPv6 /64, so its addresses count as one. */
function network(address: string): string {
  const ipv4 = /^(?:::ffff:)?(\d+\.\d+\.\d+\.\d+)(?::\d+)?$/i.exec(address)?.[1];
  if (ipv4) return ipv4;
  const ipv6 = /^\[(.+)\](?::\d+)?$/.exec(address)?.[1] ?? address;
  if (!isIPv6(ipv6)) return 'unknown';
  const [head = [], tail = []] = ipv6.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16).toString(16))
    .join(':');
}

/**
 * What rate limits count by. A client can write anything in X-Forwarded-For, but each proxy adds the address
 * that it saw on the right, so the entries are believed from the right, one for each trusted proxy.
 */
export function clientAddress(peer: string | undefined, headers: Headers, trustedProxies: number): string {
  const forwarded =
    trustedProxies > 0 ? headers.get('x-forwarded-for')?.split(',').at(-trustedProxies) : null;
  return network(forwarded?.trim() ?? peer ?? '');
}
