'use client';

import { useMutation } from '@tanstack/react-query';
import { useRefusal } from '@/components/account/use-role';
import { callApi } from '@/components/api/browser';
import { ErrorNotice } from '@/components/api/error-notice';
import { KEEPS_CACHE } from '@/components/api/query-client';
import { Callout } from '@/components/ui/callout';
import { FilePicker } from '@/components/ui/file-picker';
import { PageHeader } from '@/components/ui/page-header';
import { Skeleton } from '@/components/ui/skeleton';
import type { ImportReport } from '@/lib/langfuse/import/report';
import { MAX_EXPORT_MB } from '@/lib/langfuse/import/wording';
import { ConfirmBar } from './confirm-bar';
import { EntryList } from './entry-list';
import { Imported } from './imported';

interface Upload {
  file: File;
  update: boolean;
  skipRefused?: boolean;
}

const send =
  (path: string) =>
  ({ file, update, skipRefused = false }: Upload) =>
    callApi<ImportReport>(`${path}?update=${update}&skip_refused=${skipRefused}`, {
      method: 'POST',
      body: file,
    });

export function ImportPage() {
  const refusal = useRefusal('author', 'import prompts');
  const apply = useMutation({ mutationFn: send('/imports/langfuse') });
  const preview = useMutation({
    mutationFn: send('/imports/langfuse/preview'),
    onMutate: () => apply.reset(),
    meta: KEEPS_CACHE,
  });
  const upload = preview.variables;
  const report = apply.data ?? preview.data;

  return (
    <div className="flex w-full max-w-4xl shrink-0 flex-col gap-3">
      <div className="-mb-3">
        <PageHeader
          title="Import from Langfuse"
          description="Export your prompts from Langfuse as JSON. You see a preview first, and each prompt arrives as a draft."
        />
      </div>
      {refusal ? (
        <Callout>{refusal}</Callout>
      ) : (
        <FilePicker
          label="Langfuse export"
          accept={['.json']}
          maxMb={MAX_EXPORT_MB}
          chosen={upload?.file.name}
          onPick={(file) => preview.mutate({ file, update: false })}
        />
      )}
      <ErrorNotice error={preview.error ?? apply.error} />
      {apply.data && <Imported report={apply.data} />}
      {upload && !preview.error && !apply.data && (
        <ConfirmBar
          report={preview.data}
          update={upload.update}
          isImporting={apply.isPending}
          onUpdate={(update) => preview.mutate({ ...upload, update })}
          onImport={(skipRefused) => apply.mutate({ ...upload, skipRefused })}
        />
      )}
      {preview.isPending && <Skeleton className="h-48" />}
      {report && <EntryList entries={report.prompts} />}
    </div>
  );
}
