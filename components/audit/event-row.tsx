import { Archive, Check, ChevronDown, Dot, type LucideIcon, Rocket, ShieldCheck, Undo2 } from 'lucide-react';
import { useState } from 'react';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { cn } from '@/components/ui/cn';
import { Link } from '@/components/ui/link';
import { TEXT_LINK } from '@/components/ui/text-link';
import type { AuditEvent } from '@/lib/audit/list-events';
import { EventDetails } from './event-details';
import { eventOfFold, type Fold } from './fold-edits';
import { linkSentence } from './link-sentence';

/** The events that someone scanning the log looks for. */
const MARKS: Record<string, [LucideIcon, string]> = {
  'version.released': [Rocket, 'text-success'],
  'change.approved': [Check, 'text-success'],
  'release.rolled_back': [Undo2, 'text-danger'],
  'version.deprecated': [Archive, 'text-danger'],
  'policy.edited': [ShieldCheck, 'text-warning'],
};

function Sentence({ event }: { event: AuditEvent }) {
  return (
    <>
      <bdi className="font-medium">{event.actor}</bdi>{' '}
      {linkSentence(event).map(({ text, href }) =>
        href ? (
          <Link key={href} href={href} className={cn(TEXT_LINK, 'font-normal decoration-line-strong')}>
            {text}
          </Link>
        ) : (
          text
        ),
      )}
    </>
  );
}

export function EventRow({ fold }: { fold: Fold }) {
  const [open, setOpen] = useState(false);
  const event = eventOfFold(fold);
  const [Icon, colour] = MARKS[event.action] ?? [Dot, 'text-muted'];
  const at = new Date(event.at);
  return (
    <li className="border-t py-1 pr-1 pl-3">
      <div className="flex items-start gap-2">
        <Icon className={cn('mt-1.5', colour)} />
        <p className="wrap-anywhere min-w-0 flex-1 py-1">
          <Sentence event={event} /> {fold.length > 1 && <Badge>{fold.length} saves</Badge>}
        </p>
        <time
          dateTime={event.at}
          title={at.toLocaleString()}
          className="whitespace-nowrap py-1.5 text-muted text-xs tabular-nums"
        >
          {at.toLocaleTimeString('en-GB', { timeStyle: 'short' })}
        </time>
        <Button
          variant="ghost"
          size="sm"
          aria-label={`Details of event ${event.sequence}`}
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          <ChevronDown className={cn(open && 'rotate-180')} />
        </Button>
      </div>
      {open && <EventDetails fold={fold} />}
    </li>
  );
}
