import dynamic from 'next/dynamic';
import { useState } from 'react';
import { Loaded } from '@/components/api/loaded';
import { useInspection } from '@/components/editor/use-inspection';
import { Callout } from '@/components/ui/callout';
import { Skeleton } from '@/components/ui/skeleton';
import { useTabOpened } from '@/components/ui/use-tab-opened';
import type { JsonObject } from '@/lib/contracts/json-schema';
import type { Change } from '@/lib/gate/changes/change';

const SuiteEditor = dynamic(async () => (await import('@/components/suites/suite-editor')).SuiteEditor, {
  loading: () => <Skeleton className="h-32" />,
});

const NO_INPUT = {};

interface SuiteTabProps {
  change: Change;
  onUnsaved: (unsaved: boolean) => void;
}

function Suite({ change, onUnsaved }: SuiteTabProps) {
  const inspection = useInspection(change, NO_INPUT);
  // A failed refresh must not take the editor, and the cases typed there, off the screen.
  const [inputs, setInputs] = useState<JsonObject>();
  if (inspection.data && inspection.data.inputs !== inputs) setInputs(inspection.data.inputs);
  if (!inputs) return <Loaded query={inspection}>{() => null}</Loaded>;
  return <SuiteEditor agent={change.agent} variant={change.variant} inputs={inputs} onUnsaved={onUnsaved} />;
}

/** Loads when first shown, since a suite can be large, and then stays, so that typed cases survive. */
export function SuiteTab(props: SuiteTabProps) {
  if (!useTabOpened('suite')) return null;
  return (
    <>
      <Callout title="The suite belongs to the prompt.">
        Saving it makes the runs and reviews of every open change to this prompt stale, and reviewers are
        shown each case that was removed.
      </Callout>
      <Suite {...props} />
    </>
  );
}
