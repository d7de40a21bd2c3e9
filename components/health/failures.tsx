import { Card } from '@/components/ui/card';
import { formatNumber } from '@/components/ui/format';
import type { Report } from '@/lib/health/reports/report';
import { type Column, FigureTable, ShareBar } from './figure-table';
import { fieldName, LEVEL_NAMES } from './words';

const failuresColumn = (failed: number): Column<{ failures: number }> => [
  'Failures',
  ({ failures }) => (
    <ShareBar part={failures} whole={failed}>
      {formatNumber(failures)}
    </ShareBar>
  ),
];

export function FailedLevels({ levels, totals }: Report) {
  const rows = Object.entries(levels)
    .map(([level, failures]) => ({ name: LEVEL_NAMES[level as keyof typeof levels], failures }))
    .sort((a, b) => b.failures - a.failures);
  return (
    <Card title="Failed levels">
      {rows.length === 0 ? (
        <p className="m-auto px-4 py-6 text-muted">No answer broke its contract.</p>
      ) : (
        <FigureTable
          label="Failures by level"
          rows={rows}
          keyOf={({ name }) => name}
          columns={[['Level', ({ name }) => name], failuresColumn(totals.failed)]}
        />
      )}
    </Card>
  );
}

export function FailedFields({ report, namesPrompts }: { report: Report; namesPrompts: boolean }) {
  const { fields, totals } = report;
  return (
    <Card title="Most failed fields">
      {fields.length === 0 ? (
        <p className="m-auto px-4 py-6 text-muted">No field failed a check.</p>
      ) : (
        <FigureTable
          label="Failures by field"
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
            failuresColumn(totals.failed),
          ]}
        />
      )}
    </Card>
  );
}
