import type { AuditEvent } from '@/lib/audit/list-events';

/** One event, or one person's run of edits to one draft. Newest first. */
export type Fold = [AuditEvent, ...AuditEvent[]];

/** The editor saves at every pause. Any other event ends the runs, so no edit hides behind an approval. */
export function foldEdits(events: AuditEvent[]): Fold[] {
  const folds: Fold[] = [];
  const runs = new Map<string, Fold>();
  for (const event of events) {
    if (event.action !== 'change.edited') runs.clear();
    const key = `${event.actor} ${event.details.change}`;
    const run = runs.get(key);
    if (run) {
      run.push(event);
      continue;
    }
    const fold: Fold = [event];
    folds.push(fold);
    if (event.action === 'change.edited') runs.set(key, fold);
  }
  return folds;
}

/** The newest event of a fold, reworded to cover them all. */
export function eventOfFold(fold: Fold): AuditEvent {
  const [newest] = fold;
  if (fold.length === 1) return newest;
  const fields = new Set(fold.toReversed().flatMap(({ details }) => details.fields));
  return { ...newest, summary: `edited ${[...fields].join(', ')} in change ${newest.details.change}` };
}
