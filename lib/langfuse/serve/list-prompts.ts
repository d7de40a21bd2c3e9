import { setImmediate as nextTurn } from 'node:timers/promises';
import { z } from 'zod';
import { listReleasedPrompts, listReleases } from '@/db/releases';
import { byPrompt } from '@/lib/library/by-prompt';
import type { Environment } from '@/lib/library/environments';
import { promptName } from '@/lib/library/names';
import type { PromptId } from '@/lib/library/reference';
import { findOrigin } from '../origin';
import { describeVersion, findPrompt, type Reader } from './get-prompt';
import { type Numbered, numberVersions } from './numbering';

const PROMPTS_AT_ONCE = 50;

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

/** Only a filter, or a token's limit, needs each prompt's releases. They are read a few prompts at a time. */
async function matchingPrompts({ db }: Reader, query: Query, held: Environment | null): Promise<PromptId[]> {
  const { name, page: _page, limit: _limit, ...filters } = query;
  const prompts = name ? [await findPrompt(db, name)] : await listReleasedPrompts(db);
  if (!name && !held && Object.keys(filters).length === 0) return prompts;

  const matching: PromptId[] = [];
  for (let start = 0; start < prompts.length; start += PROMPTS_AT_ONCE) {
    const some = prompts.slice(start, start + PROMPTS_AT_ONCE);
    const releasesOf = byPrompt(await listReleases(db, ...some));
    matching.push(
      ...some.filter((prompt) =>
        numberVersions(releasesOf(prompt), held).some((version) => passes(version, query)),
      ),
    );
    await nextTurn();
  }
  return matching;
}

/** A page of the prompts that have a release, by name. The filters narrow each prompt's versions too. */
export async function listPrompts(reader: Reader, query: Query, held: Environment | null) {
  const { db } = reader;
  const matching = (await matchingPrompts(reader, query, held)).sort((a, b) =>
    promptName(a) < promptName(b) ? -1 : 1,
  );

  const { page, limit } = query;
  const data = matching.slice((page - 1) * limit, page * limit).map(async (prompt) => {
    const own = await listReleases(db, prompt);
    const expects = (await findOrigin(db, prompt))?.expects;
    const versions = numberVersions(own, held, expects).filter((version) => passes(version, query));
    const { type, config } = await describeVersion(reader, prompt, { label: versions.at(-1)?.version }, held);
    return {
      name: promptName(prompt),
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
