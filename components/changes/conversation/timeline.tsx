import {
  Check,
  CircleSlash,
  FileDiff,
  FlaskConical,
  GitPullRequestArrow,
  type LucideIcon,
  MessageSquare,
  Rocket,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { testRunHref } from '@/components/shell/hrefs';
import { RunMarks } from '@/components/test-runs/run-marks';
import { cn } from '@/components/ui/cn';
import { ExplainedBadge } from '@/components/ui/explained-badge';
import { Link } from '@/components/ui/link';
import { TEXT_LINK } from '@/components/ui/text-link';
import { Time } from '@/components/ui/time';
import { TONES, type Tone } from '@/components/ui/tone';
import type { Change, Person } from '@/lib/gate/changes/change';
import type { Gate } from '@/lib/gate/reviews/describe-gate';
import type { Review } from '@/lib/gate/reviews/review-change';
import type { ChangeView } from '../use-change';

interface Entry {
  key: string;
  at: string;
  icon: LucideIcon;
  tone?: Tone;
  who: string;
  did: ReactNode;
  stale?: boolean;
  text?: string;
}

const DECISIONS = {
  approve: { icon: Check, tone: 'success', did: 'approved' },
  request_changes: { icon: FileDiff, tone: 'danger', did: 'requested changes' },
  comment: { icon: MessageSquare, tone: 'neutral', did: 'commented' },
} as const;

function reviewEntry({ id, decision, created, by, stale, comment }: Review): Entry {
  const lapsed = stale && decision !== 'comment';
  const { tone, ...look } = DECISIONS[decision];
  const entry = { ...look, key: `review ${id}`, at: created, who: by.name, text: comment };
  return lapsed ? { ...entry, stale } : { ...entry, tone };
}

function runEntry(run: Gate['runs'][number], people: Person[]): Entry {
  const who = people.find(({ email }) => email === run.started_by)?.name ?? run.started_by;
  const did = (
    <>
      started{' '}
      <Link href={testRunHref(run.id)} className={cn(TEXT_LINK, 'font-normal')}>
        test run {run.id}
      </Link>{' '}
      <span className="inline-flex flex-wrap items-center gap-x-1.5 align-middle">
        <RunMarks run={run} stale={run.stale} />
      </span>
    </>
  );
  return { key: `run ${run.id}`, at: run.started, icon: FlaskConical, who, did };
}

function milestones({ status, kind, target, author, created, updated, updated_by }: Change): Entry[] {
  const opened = {
    key: 'opened',
    at: created,
    icon: GitPullRequestArrow,
    who: author.name,
    did: `opened this ${kind}`,
  };
  const ended = { key: 'ended', at: updated, who: updated_by.name };
  if (status === 'open') return [opened];
  return status === 'released'
    ? [opened, { ...ended, icon: Rocket, tone: 'success', did: `released it to ${target}` }]
    : [opened, { ...ended, icon: CircleSlash, did: 'closed it without a release' }];
}

/** Every run is here, so that retrying until the tests pass shows. */
export function Timeline({ change, gate }: ChangeView) {
  const people = [change.author, change.updated_by, ...change.editors, ...gate.reviews.map(({ by }) => by)];
  const entries = [
    ...milestones(change),
    ...gate.runs.map((run) => runEntry(run, people)),
    ...gate.reviews.map(reviewEntry),
  ];
  return (
    <ol aria-label="Timeline">
      {entries
        .toSorted((a, b) => a.at.localeCompare(b.at))
        .map(({ key, at, icon: Icon, tone = 'neutral', who, did, stale, text }) => (
          <li key={key} className="ml-3 flex gap-2.5 border-l pb-4 last:border-transparent last:pb-0">
            <span className={cn('-ml-3 grid size-6 shrink-0 place-items-center rounded-full', TONES[tone])}>
              <Icon className="size-3.5" />
            </span>
            <div className="min-w-0 flex-1 pt-0.5">
              <p className="wrap-anywhere">
                <bdi className="font-medium">{who}</bdi> {did}{' '}
                {stale && (
                  <ExplainedBadge
                    tone="warning"
                    explanation="The change or its suite was edited afterwards, so this no longer counts."
                  >
                    Stale
                  </ExplainedBadge>
                )}{' '}
                <span className="text-muted text-xs">
                  <Time value={at} />
                </span>
              </p>
              {text && (
                <p className="user-text mt-1.5 whitespace-pre-wrap rounded-lg border bg-surface px-3 py-2">
                  {text}
                </p>
              )}
            </div>
          </li>
        ))}
    </ol>
  );
}
