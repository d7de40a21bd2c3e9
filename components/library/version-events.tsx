import { Archive, Package, Rocket, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Grounds } from '@/components/releases/grounds';
import { Time } from '@/components/ui/time';
import type { PromptDetail } from '@/lib/library/describe-prompt';

export type Entry = PromptDetail['versions'][number];
type Release = Entry['releases'][number];

interface VersionEvent {
  icon: ReactNode;
  what: string;
  when: string;
  note?: ReactNode;
}

function releaseEvent({ environment, created, grounds }: Release): VersionEvent {
  const event = { icon: <Rocket />, what: `Released to ${environment}`, when: created };
  if (!grounds) return event;
  return { ...event, what: `${event.what} by ${grounds.released_by}`, note: <Grounds {...grounds} /> };
}

function eventsOf({ releases, deprecated }: Entry): VersionEvent[] {
  const events = releases.filter(({ kind }) => kind === 'change').map(releaseEvent);
  const builtIn = releases.filter(({ kind }) => kind === 'built-in');
  if (builtIn[0]) {
    events.push({
      icon: <Package />,
      what: `Built in, and released to ${builtIn.map(({ environment }) => environment).join(', ')}`,
      when: builtIn[0].created,
      note: 'It had no review and no test run.',
    });
  }
  for (const { environment, rolled_back, rolled_back_by, rollback_reason } of releases) {
    if (!rolled_back) continue;
    events.push({
      icon: <Undo2 className="text-danger" />,
      what: `Rolled back in ${environment} by ${rolled_back_by}`,
      when: rolled_back,
      note: rollback_reason,
    });
  }
  if (deprecated)
    events.push({ icon: <Archive className="text-danger" />, what: 'Deprecated', when: deprecated });
  return events.sort((a, b) => Date.parse(a.when) - Date.parse(b.when));
}

/** What has happened to a version, oldest first. */
export function VersionEvents({ entry }: { entry: Entry }) {
  return (
    <ul className="flex flex-col text-muted text-xs">
      {eventsOf(entry).map(({ icon, what, when, note }) => (
        <li key={what + when} className="flex gap-2 leading-6 [&>svg]:mt-1.25 [&>svg]:size-3.5">
          {icon}
          <span>
            {what} <Time value={when} />. <bdi className="text-ink">{note}</bdi>
          </span>
        </li>
      ))}
    </ul>
  );
}
