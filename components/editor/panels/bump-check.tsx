import { RequiredBump } from '@/components/changes/required-bump';
import { Button } from '@/components/ui/button';
import type { Inspection } from '@/lib/gate/authoring/inspect-draft';
import type { OpenDraft } from '../saving/use-draft';

export function BumpCheck({ draft, bump }: { draft: OpenDraft; bump: Inspection['bump'] }) {
  // Once a change has ended, there is no version left to choose.
  if (!bump || draft.change.status !== 'open' || draft.change.kind !== 'draft') return null;
  const takeSuggested = (
    <Button
      size="sm"
      onClick={() => {
        draft.saver.edit('version', bump.suggested);
        draft.saver.save();
      }}
    >
      Use {bump.suggested}
    </Button>
  );
  return <RequiredBump bump={bump} action={bump.problem && !draft.readOnly && takeSuggested} />;
}
