import { ArrowUpFromLine, FilePen } from 'lucide-react';
import { changeHref } from '@/components/shell/hrefs';
import { Link } from '@/components/ui/link';
import { Time } from '@/components/ui/time';
import type { ChangeList } from '@/lib/gate/changes/list-changes';
import { promptName } from '@/lib/library/names';
import { StatusBadge } from '../status-badge';

export function ChangeRows({ changes }: Pick<ChangeList, 'changes'>) {
  return (
    <ul aria-label="Changes" className="divide-y overflow-hidden rounded-lg border bg-surface shadow-xs">
      {changes.map((change) => {
        const isDraft = change.kind === 'draft';
        const Icon = isDraft ? FilePen : ArrowUpFromLine;
        return (
          <li key={change.id}>
            <Link
              href={changeHref(change.id)}
              className="flex gap-3 px-4 py-2.5 hover:bg-subtle focus-visible:-outline-offset-2"
            >
              <Icon className="mt-0.5 text-muted" />
              <div className="min-w-0 flex-1">
                <div className="flex flex-wrap items-start justify-between gap-x-3">
                  <span className="wrap-anywhere font-medium">
                    {promptName(change)} {change.version} <span className="font-normal text-muted">to</span>{' '}
                    {change.target}
                  </span>
                  <StatusBadge standing={change.stage ?? change.status} />
                </div>
                <p dir="auto" className="truncate text-left">
                  {change.changelog}
                </p>
                <p className="wrap-anywhere mt-0.5 text-muted text-xs">
                  #{change.id} · {isDraft ? 'Draft' : 'Promotion'} by <bdi>{change.author.name}</bdi> ·{' '}
                  {change.status === 'open' ? 'updated' : change.status} <Time value={change.updated} />
                </p>
              </div>
            </Link>
          </li>
        );
      })}
    </ul>
  );
}
