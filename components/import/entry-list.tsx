import { changeHref } from '@/components/shell/hrefs';
import { Badge } from '@/components/ui/badge';
import { cn } from '@/components/ui/cn';
import { Link } from '@/components/ui/link';
import type { Tone } from '@/components/ui/tone';
import type { ImportEntry } from '@/lib/langfuse/import/report';
import { NOTE_WORDS, OUTCOME_WORDS } from '@/lib/langfuse/import/wording';

/** In the order shown: what needs a decision comes first. */
const OUTCOMES: [ImportEntry['outcome'], Tone][] = [
  ['refused', 'danger'],
  ['exists', 'warning'],
  ['update', 'accent'],
  ['new', 'success'],
  ['unchanged', 'neutral'],
];

function Entry({ entry, tone }: { entry: ImportEntry; tone: Tone }) {
  const { name, prompt, outcome, message, change, notes } = entry;
  return (
    <li aria-label={name} className="wrap-anywhere flex flex-col gap-1 px-4 py-3">
      <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
        <h2 dir="auto" className="min-w-0 font-medium">
          {name}
        </h2>
        {prompt !== name && outcome !== 'refused' && (
          <span className="min-w-0 font-mono text-muted text-xs">as {prompt}</span>
        )}
        <Badge tone={tone}>{OUTCOME_WORDS[outcome]}</Badge>
        {change !== null && (
          <Link href={changeHref(change)} className="ml-auto text-accent hover:underline">
            Change {change}
          </Link>
        )}
      </div>
      <p className="text-muted">{message}</p>
      {notes.length > 0 && (
        <ul className="mt-1 flex flex-col gap-1 text-xs">
          {notes.map((note) => (
            <li key={note.message} className="flex flex-col gap-x-3 sm:flex-row">
              <span
                className={cn(
                  'w-28 shrink-0 font-medium',
                  note.kind === 'lost' ? 'text-warning' : 'text-muted',
                )}
              >
                {NOTE_WORDS[note.kind]}
              </span>
              <span className="min-w-0">{note.message}</span>
            </li>
          ))}
        </ul>
      )}
    </li>
  );
}

export function EntryList({ entries }: { entries: ImportEntry[] }) {
  return (
    <ul aria-label="Prompts in the file" className="divide-y rounded-lg border bg-surface shadow-xs">
      {OUTCOMES.flatMap(([outcome, tone]) =>
        entries
          .filter((entry) => entry.outcome === outcome)
          .map((entry) => <Entry key={entry.name} entry={entry} tone={tone} />),
      )}
    </ul>
  );
}
