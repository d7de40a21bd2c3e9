import { Download } from 'lucide-react';
import { API_ROOT } from '@/components/api/read-answer';
import { Dialog } from '@/components/ui/dialog';
import { EXPORT_FORMATS, type ExportFormat, FORMATS } from '@/lib/suites/files/formats';

const USES: Record<ExportFormat, string> = {
  csv: 'A row for each case, for any spreadsheet',
  xlsx: 'The same rows, with every cell kept as text',
  json: 'A list of cases, for scripts',
  jsonl: 'A case on each line',
  yaml: 'For a repository, or for promptfoo',
};

export function ExportDialog({ path, onClose }: { path: string; onClose: () => void }) {
  return (
    <Dialog title="Export the suite" onClose={onClose}>
      <p className="px-4 text-muted">Each of these imports back unchanged.</p>
      <ul className="overflow-y-auto p-2">
        {EXPORT_FORMATS.map((format) => (
          <li key={format}>
            <a
              download
              href={`${API_ROOT}${path}/export?format=${format}`}
              className="flex items-center gap-2 rounded-md p-2 hover:bg-subtle"
            >
              <Download className="text-muted" />
              <span className="w-20 shrink-0 font-medium">{FORMATS[format].label}</span>
              <span className="text-muted text-xs">{USES[format]}</span>
            </a>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
