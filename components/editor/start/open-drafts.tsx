import { useOpenChanges } from '@/components/changes/list/use-open-changes';
import { editorHref } from '@/components/shell/hrefs';
import { Callout } from '@/components/ui/callout';
import { Link } from '@/components/ui/link';
import { TEXT_LINK } from '@/components/ui/text-link';
import { Time } from '@/components/ui/time';
import type { PromptId } from '@/lib/library/reference';

/** Points out work in progress, so that two people do not write the same version apart. */
export function OpenDrafts(prompt: PromptId) {
  const { data } = useOpenChanges(prompt);
  const drafts = data?.changes.filter(({ kind }) => kind === 'draft') ?? [];
  if (drafts.length === 0) return null;
  return (
    <Callout tone="accent" title={`It has ${drafts.length === 1 ? 'an open draft' : 'open drafts'}.`}>
      You can work there instead of opening another.
      <ul className="mt-1 space-y-1">
        {drafts.map(({ id, version, author, updated, changelog }) => (
          <li key={id} className="text-muted">
            <Link href={editorHref(id)} className={`${TEXT_LINK} text-accent`}>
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
