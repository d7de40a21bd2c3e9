import { AppError } from '@/lib/errors/app-error';
import type { Services } from './services';

/** Where the caller reaches Promptgate, for the links that are handed back to them. */
export function originOf({ accounts }: Services, request: Request): string {
  return accounts.settings.publicUrl ?? new URL(request.url).origin;
}

/**
 * Refuses a write that another site's page had a browser send. A page cannot set either header, and a
 * request with neither did not come from a browser, so it carries no cookie by accident.
 */
export function refuseCrossSite(services: Services, request: Request): void {
  const site = request.headers.get('sec-fetch-site');
  const origin = request.headers.get('origin');
  const ours = [originOf(services, request), new URL(request.url).origin];
  if (site ? site === 'same-origin' || site === 'none' : origin === null || ours.includes(origin)) return;
  throw new AppError(
    'forbidden',
    'This request came from another site. Use an API token for it; behind a proxy, set PROMPTGATE_PUBLIC_URL.',
  );
}
