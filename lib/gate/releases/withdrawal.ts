import { z } from 'zod';
import type { ReleaseRow } from '@/db/releases';
import { standingOf, standingSchema } from '@/lib/library/standing';

export const reasonSchema = z.string().trim().min(1, 'Say why, for the audit log.').max(2000);

/** What a rollback or a deprecation does, or would do, to what each environment serves. */
export const withdrawalSchema = z
  .object({
    version: z.string(),
    before: standingSchema.shape.environments,
    after: standingSchema.shape.environments,
  })
  .meta({ id: 'Withdrawal' });

export type Withdrawal = z.infer<typeof withdrawalSchema>;

export function withdrawalOf(
  releases: ReleaseRow[],
  version: string,
  goes: (release: ReleaseRow) => boolean,
): Withdrawal {
  const remaining = releases.filter((release) => !goes(release));
  return { version, before: standingOf(releases).environments, after: standingOf(remaining).environments };
}
