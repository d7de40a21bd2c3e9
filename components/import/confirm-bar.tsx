import { Button } from '@/components/ui/button';
import type { ImportEntry, ImportReport } from '@/lib/langfuse/import/report';
import { opensDraft } from '@/lib/langfuse/import/wording';
import { counted } from '@/lib/text/counted';

interface ConfirmBarProps {
  /** Absent while the file is being read. */
  report?: ImportReport;
  update: boolean;
  isImporting: boolean;
  onUpdate: (update: boolean) => void;
  onImport: (skipRefused: boolean) => void;
}

export function ConfirmBar({ report, update, isImporting, onUpdate, onImport }: ConfirmBarProps) {
  const entries = report?.prompts ?? [];
  const count = (outcome: ImportEntry['outcome']) =>
    entries.filter((entry) => entry.outcome === outcome).length;
  const drafts = entries.filter(opensDraft).length;
  const refused = count('refused');
  const obstacle = [
    !report && 'The file is being read.',
    isImporting && 'The import is under way.',
    drafts === 0 && 'This file has nothing new to import.',
  ].find((reason) => typeof reason === 'string');
  const action = drafts > 0 ? `Import ${counted(drafts, 'draft')}` : 'Import';

  return (
    <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
      <p role="status" className="mr-auto text-muted">
        {report
          ? `Preview of ${counted(entries.length, 'prompt')}. Nothing is saved yet.`
          : 'Reading the file…'}
      </p>
      {(update || count('exists') > 0) && (
        <label className="flex items-center gap-2">
          <input
            type="checkbox"
            className="size-4 accent-accent-solid"
            checked={update}
            onChange={(event) => onUpdate(event.target.checked)}
          />
          Add drafts to prompts that exist
        </label>
      )}
      <Button variant="primary" disabledReason={obstacle} onClick={() => onImport(refused > 0)}>
        {isImporting
          ? 'Importing…'
          : `${action}${drafts > 0 && refused > 0 ? `, skip ${refused} refused` : ''}`}
      </Button>
    </div>
  );
}
