import type { RequestListener } from 'node:http';

/** What answers every request that is not for the API. */
export interface Pages {
  /** The pages start before there is an API, and get it here. */
  listenerFor(callApi: CallApi): RequestListener;
  close(): Promise<unknown>;
}

/** How a page reads from the API while it is rendered. */
export type CallApi = (request: Request) => Promise<Response>;
