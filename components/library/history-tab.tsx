import { Archive, GitCompareArrows, Package, Rocket, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Batched } from '@/components/diff/batched';
import { Badge } from '@/components/ui/badge';
import { buttonStyles } from '@/components/ui/button-styles';
import { Link } from '@/components/ui/link';
import { Time } from '@/components/ui/time';
import type { PromptDetail } from '@/lib/library/describe-prompt';
import { ENVIRONMENTS } from '@/lib/library/environments';
import { promptHref } from './addresses';
import type { PromptView } from './use-version';

type Entry = PromptDetail['versions'][number];

interface Event {
  icon: ReactNode;
  what: string;
  when: string;
  note?: string | null;
}

function eventsOf({ releases, deprecated }: Entry): Event[] {
  const events: Event[] = [];
  const builtIn = releases.filter(({ kind }) => kind === 'built-in');
  if (builtIn[0]) {
    const what = `Built in to ${builtIn.map(({ environment }) => environment).join(', ')}`;
    events.push({
      icon: <Package />,
      what,
      when: builtIn[0].created,
      note: 'It had no review and no test run.',
    });
  }
  for (const { kind, environment, created, rolled_back, rollback_reason } of releases) {
    if (kind === 'change')
      events.push({ icon: <Rocket />, what: `Released to ${environment}`, when: created });
    if (!rolled_back) continue;
    const icon = <Undo2 className="text-danger" />;
    events.push({ icon, what: `Rolled back in ${environment}`, when: rolled_back, note: rollback_reason });
  }
  if (deprecated)
    events.push({ icon: <Archive className="text-danger" />, what: 'Deprecated', when: deprecated });
  return events.sort((a, b) => Date.parse(a.when) - Date.parse(b.when));
}

function HistoryEntry({ prompt, entry }: { prompt: PromptDetail; entry: Entry }) {
  const { version } = entry;
  const previous = prompt.versions[prompt.versions.indexOf(entry) + 1]?.version;
  const servedIn = ENVIRONMENTS.filter((name) => prompt.environments[name]?.version === version);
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
        {servedIn.length > 0 && <Badge tone="success">Latest in {servedIn.join(', ')}</Badge>}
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
        {previous && (
          <Link
            href={promptHref(prompt, { tab: 'compare', from: previous, to: version })}
            aria-label={`Changes from ${previous} to ${version}`}
            className={`${buttonStyles({ variant: 'ghost', size: 'sm' })} -my-1 ml-auto`}
          >
            <GitCompareArrows />
            Changes
          </Link>
        )}
      </div>
      <p className="user-text max-w-3xl whitespace-pre-wrap">{entry.changelog}</p>
      <ul className="flex flex-col gap-1 text-muted text-xs">
        {eventsOf(entry).map(({ icon, what, when, note }) => (
          <li key={what + when} className="flex gap-2 [&_svg]:mt-px [&_svg]:size-3.5">
            {icon}
            <span>
              {what} <Time value={when} />. <bdi className="text-ink">{note}</bdi>
            </span>
          </li>
        ))}
      </ul>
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
