import { GitCompareArrows } from 'lucide-react';
import { VersionActions } from '@/components/releases/version-actions';
import { promptHref } from '@/components/shell/hrefs';
import { Badge } from '@/components/ui/badge';
import { Batched } from '@/components/ui/batched';
import { buttonStyles } from '@/components/ui/button-styles';
import { Link } from '@/components/ui/link';
import { Time } from '@/components/ui/time';
import type { PromptDetail } from '@/lib/library/describe-prompt';
import type { PromptView } from './use-version';
import { type Entry, VersionEvents } from './version-events';
import { servedIn } from './version-options';

function HistoryEntry({ prompt, entry }: { prompt: PromptDetail; entry: Entry }) {
  const { version } = entry;
  const previous = prompt.versions[prompt.versions.indexOf(entry) + 1]?.version;
  const latestIn = servedIn(prompt, version);
  return (
    <article
      aria-label={`Version ${version}`}
      className="wrap-anywhere flex flex-col gap-1.5 border-b px-4 py-3 last:border-0"
    >
      <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
        <h2>
          <Link
            href={promptHref(prompt, { version })}
            className="rounded-sm font-medium font-mono text-accent hover:underline"
          >
            {version}
          </Link>
        </h2>
        {latestIn.length > 0 && <Badge tone="success">Latest in {latestIn.join(', ')}</Badge>}
        {entry.deprecated && <Badge tone="danger">Deprecated</Badge>}
        <span className="text-muted text-xs">
          <bdi>{entry.owner}</bdi> ·{' '}
          {entry.last_tested ? (
            <>
              tested <Time value={entry.last_tested} />
            </>
          ) : (
            'never tested'
          )}
        </span>
        <div className="-my-1 -mr-2 ml-auto flex flex-wrap items-center gap-0.5">
          <VersionActions prompt={prompt} entry={entry} />
          {previous && (
            <Link
              href={promptHref(prompt, { tab: 'compare', from: previous, to: version })}
              aria-label={`Changes from ${previous} to ${version}`}
              className={buttonStyles({ variant: 'ghost', size: 'sm' })}
            >
              <GitCompareArrows />
              Changes
            </Link>
          )}
        </div>
      </div>
      <p className="user-text max-w-3xl whitespace-pre-wrap">{entry.changelog}</p>
      <VersionEvents entry={entry} />
    </article>
  );
}

export function HistoryTab({ prompt }: PromptView) {
  return (
    <div className="rounded-lg border bg-surface shadow-xs">
      <Batched items={prompt.versions} size={50} noun="versions">
        {(entry) => <HistoryEntry prompt={prompt} entry={entry} />}
      </Batched>
    </div>
  );
}
