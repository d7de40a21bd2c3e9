import { lookup } from 'node:dns';
import { request as requestHttp } from 'node:http';
import { request as requestHttps } from 'node:https';
import type { LookupFunction } from 'node:net';
import { ADDRESS_REFUSED, addressIn, mayConnect, type Networks } from './address-rule';

export type Reply = { status: number; retryAfter?: string } | { status: null; error: string };

interface PostOptions {
  headers: Record<string, string>;
  body: string;
  networks: Networks;
  timeoutMs: number;
  signal: AbortSignal;
}

/** Node's own messages quote the host, so an error is known only by its code. */
const CAUSES: [code: RegExp, words: string][] = [
  [/^NOT_PUBLIC$/, ADDRESS_REFUSED],
  [/^(ENOTFOUND|EAI_)/, 'The host name could not be resolved. Check the URL.'],
  [/^ECONNREFUSED$/, 'The connection was refused. Check that the receiver is running.'],
  [
    /CERT|SSL|TLS|^EPROTO$|^UNABLE_TO_/,
    "No secure connection could be made. Check the receiver's certificate.",
  ],
  [/^HPE_/, 'The reply was not valid HTTP, or its headers were too large.'],
];

const causeOf = (code = '') =>
  CAUSES.find(([pattern]) => pattern.test(code))?.[1] ?? 'The connection failed before a reply came.';

/** The socket gets exactly the addresses that passed, so a name cannot change between check and use. */
const guardedLookup =
  (networks: Networks): LookupFunction =>
  (hostname, options, done) =>
    lookup(hostname, { ...options, all: true }, (error, found) => {
      const allowed = error ? [] : found.filter(({ address }) => mayConnect(address, networks));
      const [first] = allowed;
      if (!first) done(error ?? Object.assign(new Error(ADDRESS_REFUSED), { code: 'NOT_PUBLIC' }), []);
      else if (options.all) done(null, allowed);
      else done(null, first.address, first.family);
    });

/** One POST on a connection of its own. It follows no redirect, and hangs up without reading the reply's body. */
export async function post(
  url: URL,
  { headers, body, networks, timeoutMs, signal }: PostOptions,
): Promise<Reply> {
  // Node looks up only names.
  const address = addressIn(url);
  if (address && !mayConnect(address, networks)) return { status: null, error: ADDRESS_REFUSED };

  const send = url.protocol === 'https:' ? requestHttps : requestHttp;
  const request = send(url, {
    method: 'POST',
    headers,
    agent: false,
    lookup: guardedLookup(networks),
    signal,
  });
  let deadline: NodeJS.Timeout | undefined;
  const reply = await new Promise<Reply>((resolve) => {
    const fail = (error: string) => resolve({ status: null, error });
    deadline = setTimeout(fail, timeoutMs, `No reply came within ${timeoutMs / 1000} seconds.`);
    request.on('response', (response) =>
      resolve({ status: response.statusCode ?? 0, retryAfter: response.headers['retry-after'] }),
    );
    request.on('error', (error: NodeJS.ErrnoException) => fail(causeOf(error.code)));
    request.on('close', () => fail(causeOf()));
    request.end(body);
  });
  clearTimeout(deadline);
  request.destroy();
  return reply;
}
