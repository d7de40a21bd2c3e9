import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { ApiError } from '@/components/api/api-error';
import { callApi } from '@/components/api/browser';
import { ErrorNotice } from '@/components/api/error-notice';
import { KEEPS_CACHE } from '@/components/api/query-client';
import { Button } from '@/components/ui/button';
import { AlertCallout } from '@/components/ui/callout';
import { CodeBlock } from '@/components/ui/code-block';
import { Select } from '@/components/ui/controls';
import { Dialog } from '@/components/ui/dialog';
import { FilePicker } from '@/components/ui/file-picker';
import { EXTENSIONS, MAX_FILE_MB } from '@/lib/suites/files/formats';
import type { SuiteImport } from '@/lib/suites/files/import-suite';
import { counted } from '@/lib/text/counted';
import { ImportErrors, ImportPreview } from './import-preview';

const MODES = { add: 'Add to the suite', replace: 'Replace the suite' };

const EXAMPLE = `__description,city,__expected1,__expected2
Names the city,Oslo,icontains:oslo,not-is-refusal`;

interface Choice {
  file: File;
  mode: keyof typeof MODES;
}

interface ImportDialogProps {
  path: string;
  isEmpty: boolean;
  onClose: () => void;
}

export function ImportDialog({ path, isEmpty, onClose }: ImportDialogProps) {
  const [mode, setMode] = useState<Choice['mode']>('add');
  const send = ({ file, mode }: Choice, option: string) =>
    callApi<SuiteImport>(`${path}/import?mode=${mode}&${option}`, { method: 'POST', body: file });
  const preview = useMutation<SuiteImport, ApiError, Choice>({
    mutationFn: (choice) => send(choice, 'preview=true'),
    meta: KEEPS_CACHE,
  });
  const store = useMutation<SuiteImport, ApiError, Choice>({
    mutationFn: (choice) => send(choice, `revision=${preview.data?.revision}`),
    onSuccess: onClose,
    // The suite has moved on, so what was shown no longer holds.
    onError: (error, choice) => error.code === 'conflict' && preview.mutate(choice),
  });
  const { data: report, variables: choice } = preview;

  function look(file: File | undefined, next: Choice['mode']) {
    setMode(next);
    store.reset();
    if (file) preview.mutate({ file, mode: next });
  }

  function whyNot(): string | undefined {
    if (preview.isPending || store.isPending) return 'Working…';
    if (!report) return choice ? 'Correct the file, then choose it again.' : 'Choose a file first.';
    return mode === 'add' && report.added === 0 ? 'The suite already has all of these cases.' : undefined;
  }

  const action =
    report &&
    (mode === 'add'
      ? `Add ${counted(report.added, 'case')}`
      : `Replace with ${counted(report.found, 'case')}`);
  return (
    <Dialog title="Import test cases" placement="wide" onClose={onClose}>
      <div className="flex flex-col gap-3 overflow-y-auto px-4 pt-1 pb-4">
        <FilePicker
          label="File of cases"
          accept={EXTENSIONS}
          maxMb={MAX_FILE_MB}
          chosen={choice?.file.name}
          onPick={(file) => look(file, mode)}
        />
        {!choice && (
          <>
            <p className="text-muted">
              promptfoo's test files are read too. In a spreadsheet, give each variable a column, and put
              assertions under <code>__expected</code>. Nothing is stored until you have seen the cases.
            </p>
            <CodeBlock label="Example CSV">{EXAMPLE}</CodeBlock>
          </>
        )}
        <p role="status" className="text-muted empty:hidden">
          {preview.isPending && 'Reading the file…'}
          {store.isPending && 'Importing…'}
        </p>
        {store.error?.code === 'conflict' ? (
          <AlertCallout>Someone has just saved this suite. Check the new figures, then import.</AlertCallout>
        ) : (
          <ErrorNotice error={store.error} />
        )}
        {preview.error && <ImportErrors error={preview.error} />}
        {report && <ImportPreview report={report} />}
      </div>
      <div className="flex flex-wrap items-center gap-2 border-t px-4 py-3">
        {!isEmpty && (
          <Select
            aria-label="What to do with the cases"
            value={mode}
            options={MODES}
            onValueChange={(next) => look(choice?.file, next)}
          />
        )}
        <div className="ml-auto flex gap-2">
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="primary" disabledReason={whyNot()} onClick={() => choice && store.mutate(choice)}>
            {action ?? 'Import'}
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
