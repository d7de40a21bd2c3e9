import { markTokenUsed } from '@/db/api-tokens';
import { AppError } from '@/lib/errors/app-error';
import type { Caller } from './caller';
import type { AccountContext } from './context';
import { createTokenFinder } from './find-token';
import { hashSecret } from './secrets';

const LAST_USED_PRECISION_MS = 60_000;

const refusal = (cause: string) =>
  new AppError('unauthorized', `${cause} Create one under Settings, or with promptgate token create.`);

/** Checks an Authorization header. */
export function createTokenCheck({
  db,
  settings,
  logger,
}: AccountContext): (header: string) => Promise<Caller> {
  const find = createTokenFinder(db, settings.graceMs);
  /** After a failed write, such as on a full disk, trying again for each request would only flood the log. */
  let pausedUntil = 0;

  return async (header) => {
    const secret = /^Bearer +(\S+)$/i.exec(header)?.[1];
    if (!secret) throw refusal('The Authorization header must be "Bearer", a space and an API token.');
    const token = await find(hashSecret(secret));
    if (!token) throw refusal('This API token is not known, or was revoked.');

    const now = Date.now();
    if (token.expires && Date.parse(token.expires) <= now) throw refusal('This API token has expired.');
    const isDue = !token.last_used || now - Date.parse(token.last_used) >= LAST_USED_PRECISION_MS;
    if (isDue && now >= pausedUntil) {
      // Requests that came together share the row, and one write is enough.
      token.last_used = new Date(now).toISOString();
      markTokenUsed(db, token.id, token.last_used).catch((error: unknown) => {
        pausedUntil = now + LAST_USED_PRECISION_MS;
        logger.warn({ error }, 'the use of a token was not recorded');
      });
    }
    return { actor: token.owner, environment: token.environment, expires: token.expires };
  };
}
