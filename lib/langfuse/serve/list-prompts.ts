import { z } from 'zod';
import { listReleases, listReleasesSince, type ReleaseRow } from '@/db/releases';
import type { Environment } from '@/lib/library/environments';
import { promptName } from '@/lib/library/names';
import { findOrigin } from '../origin';
import { describeVersion, findPrompt, type Reader } from './get-prompt';
import { type Numbered, numberVersions } from './numbering';

const time = z.iso
  .datetime({ offset: true, error: 'Use a time such as 2026-01-31T12:00:00Z.' })
  .transform(Date.parse);

export const listQuerySchema = z.object({
  name: z.string().max(1000).optional(),
  label: z.string().optional(),
  tag: z.string().optional(),
  fromUpdatedAt: time.optional(),
  toUpdatedAt: time.optional(),
  page: z.coerce.number().int().min(1).default(1),
  limit: z.coerce.number().int().min(1).max(100).default(10),
});

type Query = z.infer<typeof listQuerySchema>;

function passes({ labels, updated }: Numbered, query: Query): boolean {
  const { label, tag, fromUpdatedAt = -Infinity, toUpdatedAt = Infinity } = query;
  const at = Date.parse(updated);
  // Nothing here has tags.
  return !tag && (!label || labels.includes(label)) && at >= fromUpdatedAt && at < toUpdatedAt;
}

/** A page of the prompts that have a release, by name. The filters narrow each prompt's versions too. */
export async function listPrompts(reader: Reader, query: Query, held: Environment | null) {
  const { db } = reader;
  const releases = query.name
    ? await listReleases(db, await findPrompt(db, query.name))
    : await listReleasesSince(db, '');
  const byName = new Map<string, [ReleaseRow, ...ReleaseRow[]]>();
  for (const release of releases) {
    const own = byName.get(promptName(release));
    if (own) own.push(release);
    else byName.set(promptName(release), [release]);
  }
  const matching = [...byName]
    .filter(([, own]) => numberVersions(own, held).some((version) => passes(version, query)))
    .sort(([a], [b]) => (a < b ? -1 : 1));

  const { page, limit } = query;
  const data = matching.slice((page - 1) * limit, page * limit).map(async ([name, own]) => {
    const expects = (await findOrigin(db, own[0]))?.expects;
    const versions = numberVersions(own, held, expects).filter((version) => passes(version, query));
    const { type, config } = await describeVersion(reader, own[0], { label: versions.at(-1)?.version }, held);
    return {
      name,
      type,
      versions: versions.map(({ number }) => number),
      labels: versions.flatMap(({ labels }) => labels),
      tags: [],
      lastUpdatedAt: versions
        .map(({ updated }) => updated)
        .sort()
        .at(-1),
      lastConfig: config,
    };
  });
  return {
    data: await Promise.all(data),
    meta: { page, limit, totalPages: Math.ceil(matching.length / limit), totalItems: matching.length },
  };
}
