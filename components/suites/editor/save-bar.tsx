import { Undo2 } from 'lucide-react';
import { ErrorNotice } from '@/components/api/error-notice';
import { Button } from '@/components/ui/button';
import { AlertCallout } from '@/components/ui/callout';
import { TEXT_LINK } from '@/components/ui/text-link';
import { counted } from '@/lib/text/counted';
import { without } from './merge-cases';
import type { SuiteDraft } from './use-suite-draft';

const difference = (added: number, removed: number) => `${added} added, ${removed} removed`;

export function SaveBar({ draft, onOpen }: { draft: SuiteDraft; onOpen: (index: number) => void }) {
  const { cases, current, problems, theirs, undo } = draft;
  const refused = cases.flatMap((testCase, index) => (problems.has(testCase) ? [index] : []));
  const [firstRefused] = refused;
  const before = current.base.cases;

  function discard() {
    if (window.confirm('Discard your edits to this suite?')) draft.discard();
  }

  return (
    <section
      aria-label="Unsaved edits"
      className="sticky bottom-0 flex flex-col gap-2 rounded-lg border border-line-strong bg-surface p-3 shadow-lg"
    >
      <ErrorNotice error={draft.error} />
      {firstRefused !== undefined && (
        <AlertCallout title={`Nothing was saved: ${counted(refused.length, 'case')} to correct.`}>
          <button type="button" className={TEXT_LINK} onClick={() => onOpen(firstRefused)}>
            Correct case {firstRefused + 1}
          </button>
        </AlertCallout>
      )}
      {theirs && (
        <AlertCallout tone="warning" title={`${theirs.saved_by} saved this suite while you were editing.`}>
          Theirs: {difference(without(theirs.cases, before).length, without(before, theirs.cases).length)}.
          Combining keeps the edits of you both, for you to look over and save. A case that you both edited
          stays in both forms.
        </AlertCallout>
      )}
      <div className="flex flex-wrap items-center justify-end gap-2">
        <p className="flex-1 basis-72 text-muted text-xs">
          <strong className="block font-medium text-ink text-sm">
            Not saved: {difference(draft.added.size, draft.removed)}
          </strong>
          {draft.added.size > 0 && draft.removed > 0 && 'An edited case counts as both. '}
          Saving makes the test runs and approvals of this prompt's open changes stale.
        </p>
        {undo && (
          <Button variant="ghost" onClick={undo}>
            <Undo2 />
            Undo
          </Button>
        )}
        <Button onClick={discard}>Discard</Button>
        <Button
          variant="primary"
          disabledReason={draft.saving ? 'Saving…' : undefined}
          onClick={theirs ? draft.combine : draft.save}
        >
          {theirs ? 'Combine edits' : 'Save suite'}
        </Button>
      </div>
    </section>
  );
}
