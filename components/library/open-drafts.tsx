'use client';

import { FilePen } from 'lucide-react';
import { ErrorNotice } from '@/components/api/error-notice';
import { useApi, withQuery } from '@/components/api/use-api';
import { Batched } from '@/components/diff/batched';
import { Link } from '@/components/ui/link';
import { Time } from '@/components/ui/time';
import type { ChangeList } from '@/lib/gate/changes/list-changes';
import type { PromptId } from '@/lib/library/reference';
import { draftHref } from './addresses';

export function useOpenDrafts({ agent, variant }: PromptId) {
  const path = withQuery('/changes', { status: 'open', agent, variant, limit: 200 });
  const { data, error } = useApi<ChangeList>(path);
  return { drafts: data?.changes.filter(({ kind }) => kind === 'draft'), error };
}

export function OpenDrafts({ prompt }: { prompt: PromptId }) {
  const { drafts, error } = useOpenDrafts(prompt);
  if (!drafts?.length) return <ErrorNotice error={error} />;
  return (
    <section aria-label="Open drafts" className="overflow-hidden rounded-lg border bg-surface shadow-xs">
      <Batched items={drafts} size={4} noun="drafts">
        {(draft) => (
          <Link
            href={draftHref(draft.id)}
            className="flex flex-wrap items-center gap-x-2 border-b px-4 py-2 last:border-0 hover:bg-subtle focus-visible:-outline-offset-2"
          >
            <FilePen className="text-accent" />
            <span className="wrap-anywhere font-medium">Draft {draft.version}</span>
            <span className="min-w-0 flex-1 basis-32 truncate">{draft.changelog}</span>
            <span className="wrap-anywhere text-muted text-xs">
              <bdi>{draft.author.name}</bdi>, edited <Time value={draft.updated} />
            </span>
          </Link>
        )}
      </Batched>
    </section>
  );
}
