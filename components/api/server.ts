import { headers } from 'next/headers';
import { cache } from 'react';
import type { Session } from '@/lib/api/routes/session';
import { API_ROOT, readAnswer } from './read-answer';

declare global {
  /** Set by the server. A global, because Next.js bundles pages apart from the services behind the API. */
  var promptgateApi: ((request: Request) => Promise<Response>) | undefined;
}

/** Reads from the API in a server component: in process, and with the visitor's rights. */
export async function readApi<Answer>(path: string): Promise<Answer> {
  const cookie = (await headers()).get('cookie');
  if (!globalThis.promptgateApi) throw new Error('Pages need the API: start them with `promptgate serve`.');
  const request = new Request(`http://localhost${API_ROOT}${path}`, { headers: cookie ? { cookie } : {} });
  return readAnswer<Answer>(await globalThis.promptgateApi(request));
}

/** Asked once for a page, however many of its layouts need it. */
export const readSession = cache(() => readApi<Session>('/session'));
