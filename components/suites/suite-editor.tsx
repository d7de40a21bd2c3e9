'use client';

import { ListChecks } from 'lucide-react';
import dynamic from 'next/dynamic';
import { useEffect, useEffectEvent, useState } from 'react';
import { useRefusal } from '@/components/account/use-role';
import { Loaded } from '@/components/api/loaded';
import { useApi } from '@/components/api/use-api';
import { Dialog } from '@/components/ui/dialog';
import { EmptyState } from '@/components/ui/empty-state';
import { Time } from '@/components/ui/time';
import type { JsonSchema } from '@/lib/contracts/json-schema';
import type { PromptId } from '@/lib/library/reference';
import type { Suite } from '@/lib/suites/suite';
import type { TestCase } from '@/lib/suites/test-case';
import { CaseView } from './case-view';
import { CaseTable } from './editor/case-table';
import { SaveBar } from './editor/save-bar';
import { Toolbar } from './editor/toolbar';
import { useCaseQuery } from './editor/use-case-query';
import { type Edit, useSuiteDraft } from './editor/use-suite-draft';
import { FileActions } from './files/file-actions';

// It brings the code editor, which a page that only lists cases does not need.
const CaseDialog = dynamic(async () => (await import('./case/case-dialog')).CaseDialog, {
  loading: () => null,
});

const NEW_CASE: TestCase = { vars: {}, assert: [{ type: 'contains' }] };

interface EditorProps {
  /** The schema of the prompt's input, from which the form for variables is drawn. */
  inputs: JsonSchema;
  /** Told when there start or stop being edits that a test run would not see. */
  onUnsaved?: (unsaved: boolean) => void;
}

function Editor({ path, saved, inputs, onUnsaved }: EditorProps & { path: string; saved: Suite }) {
  const draft = useSuiteDraft(path, saved);
  const query = useCaseQuery(draft);
  const forbidden = useRefusal('author', 'edit test cases');
  const [opened, setOpened] = useState<{ from: Edit; index: number }>();
  const open = (index: number) => setOpened({ from: draft.current, index });
  const close = () => setOpened(undefined);
  const report = useEffectEvent((unsaved: boolean) => onUnsaved?.(unsaved));
  useEffect(() => report(draft.unsaved), [draft.unsaved]);

  function dialog({ from, index }: { from: Edit; index: number }) {
    const existing = from.cases[index];
    const testCase = existing ?? NEW_CASE;
    if (forbidden) {
      return (
        <Dialog title={`Case ${index + 1}`} placement="wide" onClose={close}>
          <div className="overflow-y-auto px-4 pb-4">
            <CaseView testCase={testCase} />
          </div>
        </Dialog>
      );
    }
    return (
      <CaseDialog
        title={existing ? `Edit case ${index + 1}` : 'New case'}
        inputs={inputs}
        initial={testCase}
        refusal={{ testCase, problems: draft.problems.get(testCase) ?? [] }}
        note="Nothing is stored until you save the suite."
        submitLabel="Done"
        onSubmit={(edited) => {
          if (edited !== existing) draft.change(from.cases.toSpliced(index, 1, { ...edited }), from);
          if (!existing) query.reveal(index);
          close();
        }}
        onClose={close}
      />
    );
  }

  const isEmpty = draft.cases.length === 0;
  return (
    <section aria-label="Suite" className="flex min-w-0 flex-col gap-2">
      <div className="flex flex-wrap items-center gap-2">
        <h2 className="font-medium">Suite</h2>
        {saved.saved && (
          <p role="status" className="wrap-anywhere text-muted text-xs">
            Revision {saved.revision}, saved by <bdi>{saved.saved_by}</bdi> <Time value={saved.saved} />
          </p>
        )}
        <Toolbar query={query} isEmpty={isEmpty} forbidden={forbidden} onAdd={() => open(draft.cases.length)}>
          <FileActions path={path} isEmpty={isEmpty} unsaved={draft.unsaved} forbidden={forbidden} />
        </Toolbar>
      </div>
      {isEmpty ? (
        <div className="rounded-lg border border-dashed">
          <EmptyState
            icon={ListChecks}
            title="No test cases"
            description="A case is an input and what must be true of the output. No change can be released without one. Add a case, import a file of them, or save a playground run as one."
          />
        </div>
      ) : (
        <CaseTable draft={draft} query={query} forbidden={forbidden} onOpen={open} />
      )}
      {draft.unsaved && <SaveBar draft={draft} onOpen={open} />}
      {opened && dialog(opened)}
    </section>
  );
}

export function SuiteEditor({ agent, variant, ...props }: PromptId & EditorProps) {
  const path = `/suites/${agent}/${variant}`;
  const query = useApi<Suite>(path);
  return (
    <Loaded query={query}>{(saved) => <Editor key={path} path={path} saved={saved} {...props} />}</Loaded>
  );
}
