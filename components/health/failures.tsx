import { Card } from '@/components/ui/card';
import type { Report } from '@/lib/health/reports/report';
import { FigureTable, ShareBar } from './figure-table';
import { formatNumber } from './format';
import { fieldName, LEVEL_NAMES } from './words';

export function Failures({ report, namesPrompts }: { report: Report; namesPrompts: boolean }) {
  const { fields, totals } = report;
  const levels = Object.entries(report.levels)
    .map(([level, failures]) => ({ name: LEVEL_NAMES[level as keyof Report['levels']], failures }))
    .sort((a, b) => b.failures - a.failures);
  const count = ({ failures }: { failures: number }) => (
    <ShareBar part={failures} whole={totals.failed}>
      {formatNumber(failures)}
    </ShareBar>
  );
  return (
    <Card title="What failed">
      {levels.length === 0 ? (
        <p className="m-auto px-4 py-6 text-muted">No answer broke its contract.</p>
      ) : (
        <FigureTable
          label="Failed levels"
          rows={levels}
          keyOf={({ name }) => name}
          columns={[
            ['Level', ({ name }) => name],
            ['Failures', count],
          ]}
        />
      )}
      {fields.length > 0 && (
        <FigureTable
          label="Most failed fields"
          className="max-h-none border-t"
          rows={fields}
          keyOf={({ prompt, path }) => `${prompt} ${path}`}
          columns={[
            [
              'Field',
              ({ prompt, path }) => (
                <>
                  <code className="user-text">{fieldName(path)}</code>
                  {namesPrompts && <span className="text-muted"> in {prompt}</span>}
                </>
              ),
            ],
            ['Failures', count],
          ]}
        />
      )}
    </Card>
  );
}
