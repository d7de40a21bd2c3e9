import { type ReactNode, useEffect, useRef } from 'react';
import { AlertCallout, Callout } from '@/components/ui/callout';
import { TEXT_LINK } from '@/components/ui/text-link';
import { Conflict } from './conflict';
import { FIELDS, labelsOf } from './saving/form';
import type { OpenDraft } from './saving/use-draft';

/** What has happened to the draft, apart from one's own typing. */
export function Notices({ draft }: { draft: OpenDraft }) {
  const { readOnlyReason, readOnly, unsaved, failure, signedOut, arrival, conflicts, saver } = draft;
  const conflicted = readOnly ? [] : FIELDS.filter((field) => conflicts[field]);

  // Someone who is typing far down the page must not go on believing that it is being saved.
  const top = useRef<HTMLDivElement>(null);
  const stopped = conflicted.length > 0 || (readOnly && unsaved.length > 0);
  useEffect(() => {
    if (stopped) top.current?.scrollIntoView({ block: 'nearest' });
  }, [stopped]);

  return (
    <div ref={top} className="mb-4 flex scroll-mt-32 flex-col gap-2 empty:hidden">
      {readOnly && (
        <Callout tone={unsaved.length > 0 ? 'warning' : 'neutral'} title="Read-only.">
          {readOnlyReason}
          {unsaved.length > 0 && ' Your last edits were not saved. They are still here to copy.'}
        </Callout>
      )}
      {failure && unsaved.length > 0 && (
        <AlertCallout title="Your edits are not saved yet.">
          {signedOut ? 'Sign in again.' : failure.message} Your text stays here, and saving resumes by itself.{' '}
          <Action onClick={() => saver.save()}>Try now</Action>
        </AlertCallout>
      )}
      {arrival && (
        <div role="status">
          <Callout tone="accent" title={`${arrival.by} saved this draft.`}>
            Updated here: {labelsOf(arrival.fields)}.{' '}
            <Action onClick={() => saver.dismissArrival()}>Dismiss</Action>
          </Callout>
        </div>
      )}
      {conflicted.map((field) => (
        <Conflict key={field} draft={draft} field={field} by={conflicts[field] ?? ''} />
      ))}
    </div>
  );
}

function Action(props: { onClick: () => void; children: ReactNode }) {
  return <button type="button" className={TEXT_LINK} {...props} />;
}
