import { post } from './post';

/** Where one model is served. */
export interface Endpoint {
  baseUrl: string;
  /** Absent for a server that wants none. */
  apiKey?: string;
  model: string;
}

/** Longer than any deadline, so that only the caller's signal ends a call. */
const SDK_TIMEOUT_MS = 24 * 60 * 60 * 1000;

/** The options, common to both SDKs, that leave nothing to their defaults or to the environment. */
export function clientOptions({ baseUrl, apiKey }: Endpoint, apiHeaders: Record<string, string> = {}) {
  const headers = {
    accept: 'application/json',
    'content-type': 'application/json',
    'user-agent': 'promptgate',
    ...(apiKey && { authorization: `Bearer ${apiKey}` }),
    ...apiHeaders,
  };
  // No SDK option stops headers from the environment, so the whole set is replaced on the way out.
  const send: typeof fetch = (url, init) => post(String(url), headers, init);

  return {
    baseURL: baseUrl,
    // Never sent. An SDK that has no key goes looking for one in the environment and on disk.
    apiKey: 'unused',
    fetch: send,
    maxRetries: 0,
    timeout: SDK_TIMEOUT_MS,
    logLevel: 'off',
  } as const;
}
