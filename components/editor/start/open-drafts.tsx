import { useApi, withQuery } from '@/components/api/use-api';
import { draftHref } from '@/components/library/addresses';
import { Callout } from '@/components/ui/callout';
import { Link } from '@/components/ui/link';
import { TEXT_LINK } from '@/components/ui/text-link';
import { Time } from '@/components/ui/time';
import type { ChangeList } from '@/lib/gate/changes/list-changes';
import type { PromptId } from '@/lib/library/reference';

/** Points out work in progress, so that two people do not write the same version apart. */
export function OpenDrafts({ agent, variant }: PromptId) {
  const { data } = useApi<ChangeList>(withQuery('/changes', { status: 'open', agent, variant }));
  const drafts = data?.changes.filter(({ kind }) => kind === 'draft') ?? [];
  if (drafts.length === 0) return null;
  return (
    <Callout tone="accent" title={`It has ${drafts.length === 1 ? 'an open draft' : 'open drafts'}.`}>
      You can work there instead of opening another.
      <ul className="mt-1 space-y-1">
        {drafts.map(({ id, version, author, updated, changelog }) => (
          <li key={id} className="text-muted">
            <Link href={draftHref(id)} className={`${TEXT_LINK} text-accent`}>
              Change {id}: {version}
            </Link>{' '}
            by {author.name}, <Time value={updated} />
            <span className="user-text line-clamp-1">{changelog}</span>
          </li>
        ))}
      </ul>
    </Callout>
  );
}
