import { Download, Upload } from 'lucide-react';
import { useState } from 'react';
import { Button } from '@/components/ui/button';
import { ExportDialog } from './export-dialog';
import { ImportDialog } from './import-dialog';

interface FileActionsProps {
  /** The suite's path in the API. */
  path: string;
  isEmpty: boolean;
  unsaved: boolean;
  /** Why this person cannot edit. */
  forbidden: string | undefined;
}

export function FileActions({ path, isEmpty, unsaved, forbidden }: FileActionsProps) {
  const [open, setOpen] = useState<'import' | 'export'>();
  const close = () => setOpen(undefined);
  const pending = unsaved ? 'This uses the saved suite. Save or discard your edits first.' : undefined;
  return (
    <>
      <Button disabledReason={forbidden ?? pending} onClick={() => setOpen('import')}>
        <Upload />
        Import
      </Button>
      {!isEmpty && (
        <Button disabledReason={pending} onClick={() => setOpen('export')}>
          <Download />
          Export
        </Button>
      )}
      {open === 'import' && <ImportDialog path={path} isEmpty={isEmpty} onClose={close} />}
      {open === 'export' && <ExportDialog path={path} onClose={close} />}
    </>
  );
}
