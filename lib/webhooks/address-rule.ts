import ipaddr from 'ipaddr.js';

/** Addresses and CIDR ranges that are not public, but that the operator has opened to webhooks. */
export type Networks = readonly string[];

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

export const ADDRESS_REFUSED =
  'The address is not public. To allow it, add it to the setting PROMPTGATE_WEBHOOK_NETWORKS.';

/** Only public unicast addresses, and those in `opened`. An IPv4 address mapped into IPv6 counts as itself. */
export function mayConnect(text: string, opened: Networks): boolean {
  if (!ipaddr.isValid(text)) return false;
  const address = ipaddr.process(text);
  const isIn = ([base, bits]: typeof GLOBAL_IPV6) =>
    base.kind() === address.kind() && address.match(base, bits);
  const isPublic = address.range() === 'unicast' && (address.kind() === 'ipv4' || isIn(GLOBAL_IPV6));
  const wholeAddress = address.toByteArray().length * 8;
  return (
    isPublic ||
    opened.some((network) =>
      isIn(network.includes('/') ? ipaddr.parseCIDR(network) : [ipaddr.process(network), wholeAddress]),
    )
  );
}

/** The address in a URL that has one for its host. `URL` has already rewritten forms such as `0x7f.1`. */
export function addressIn({ hostname }: URL): string | undefined {
  const host = hostname.replace(/^\[|\]$/g, '');
  return ipaddr.isValid(host) ? host : undefined;
}

/** What can be told without a look-up. A name's addresses can change, so they are checked at each connection. */
export function maySave(url: URL, opened: Networks): boolean {
  if (/(^|\.)localhost\.?$/.test(url.hostname))
    return mayConnect('127.0.0.1', opened) || mayConnect('::1', opened);
  const address = addressIn(url);
  return address === undefined || mayConnect(address, opened);
}
