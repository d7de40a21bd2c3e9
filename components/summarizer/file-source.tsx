import { LoaderCircle } from 'lucide-react';
import { ErrorNotice } from '@/components/api/error-notice';
import { Button } from '@/components/ui/button';
import { AlertCallout } from '@/components/ui/callout';
import { cn } from '@/components/ui/cn';
import { FilePicker } from '@/components/ui/file-picker';
import { DOCUMENT_EXTENSIONS, MAX_DOCUMENT_MB } from '@/lib/documents/limits';
import type { ArticleFile } from './use-article-file';

interface FileSourceProps {
  file: ArticleFile;
  /** Once there is text, it gets the room, and the picker opens on request. */
  showPicker: boolean;
  onPick: (file: File) => void;
  onCancel: () => void;
}

export function FileSource({ file, showPicker, onPick, onCancel }: FileSourceProps) {
  const status = file.pending
    ? `Reading ${file.name}…`
    : `Read from ${file.name}. Check the text, then summarize.`;
  return (
    <div className={cn('flex shrink-0 flex-col gap-2 px-4', (showPicker || file.name) && 'pb-3')}>
      <div className="flex items-center gap-2 text-muted text-xs">
        {file.pending && <LoaderCircle className="text-accent motion-safe:animate-spin" />}
        <p aria-live="polite" className="wrap-anywhere min-w-0 grow">
          {(file.pending || file.done) && status}
        </p>
        {file.pending && (
          <Button size="sm" onClick={onCancel}>
            Cancel
          </Button>
        )}
      </div>
      <ErrorNotice error={file.error} />
      {file.warnings.length > 0 && <AlertCallout tone="warning">{file.warnings.join(' ')}</AlertCallout>}
      {showPicker && !file.pending && (
        <FilePicker
          label="Article file"
          accept={DOCUMENT_EXTENSIONS}
          maxMb={MAX_DOCUMENT_MB}
          onPick={onPick}
        />
      )}
    </div>
  );
}
