'use client';

import { ArrowRight, FilePen } from 'lucide-react';
import { ErrorNotice } from '@/components/api/error-notice';
import { useOpenChanges } from '@/components/changes/list/use-open-changes';
import { StatusBadge } from '@/components/changes/status-badge';
import { changeHref } from '@/components/shell/hrefs';
import { Batched } from '@/components/ui/batched';
import { Link } from '@/components/ui/link';
import { Time } from '@/components/ui/time';
import type { PromptId } from '@/lib/library/reference';

export function OpenChanges({ prompt }: { prompt: PromptId }) {
  const { data, error } = useOpenChanges(prompt);
  if (!data?.changes.length) return <ErrorNotice error={error} />;
  return (
    <section aria-label="Open changes" className="overflow-hidden rounded-lg border bg-surface shadow-xs">
      <Batched items={data.changes} size={4} noun="changes">
        {({ id, kind, version, target, stage, changelog, author, updated }) => (
          <Link
            href={changeHref(id)}
            className="flex flex-wrap items-center gap-x-2 gap-y-0.5 border-b px-4 py-2 last:border-0 hover:bg-subtle focus-visible:-outline-offset-2"
          >
            {kind === 'draft' ? <FilePen className="text-accent" /> : <ArrowRight className="text-accent" />}
            <span className="wrap-anywhere font-medium">
              {kind === 'draft' ? `Draft ${version}` : `Promote ${version} to ${target}`}
            </span>
            <StatusBadge standing={stage ?? 'open'} />
            <span dir="auto" className="min-w-0 flex-1 basis-32 truncate text-left">
              {changelog}
            </span>
            <span className="wrap-anywhere text-muted text-xs">
              <bdi>{author.name}</bdi>, <Time value={updated} />
            </span>
          </Link>
        )}
      </Batched>
    </section>
  );
}
