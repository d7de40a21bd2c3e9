import type { AuditEvent } from '@/lib/audit/list-events';
import { EventRow } from './event-row';
import { foldEdits } from './fold-edits';

const dayFormat = new Intl.DateTimeFormat('en-GB', { dateStyle: 'full' });

// An event that was tampered with may have no readable time.
const dayOf = ({ at }: AuditEvent) => (Date.parse(at) ? dayFormat.format(new Date(at)) : at);

export function EventDays({ events }: { events: AuditEvent[] }) {
  const days = new Map<string, AuditEvent[]>();
  for (const event of events) {
    const day = dayOf(event);
    const ofDay = days.get(day) ?? [];
    ofDay.push(event);
    days.set(day, ofDay);
  }
  return [...days].map(([day, ofDay]) => (
    <section key={day} className="mb-3 rounded-lg border bg-surface shadow-xs">
      <h2 className="px-3 py-2 font-medium text-muted text-xs">{day}</h2>
      <ol>
        {foldEdits(ofDay).map((fold) => (
          <EventRow key={fold[0].sequence} fold={fold} />
        ))}
      </ol>
    </section>
  ));
}
