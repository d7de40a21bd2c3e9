import { formatCost, formatDuration } from '@/components/envelope/format';
import type { TestRun } from '@/lib/suites/runs/test-run';
import { tally } from './run-marks';

function shift(now: number | null, before: number | null): string {
  if (now === null || !before) return '';
  const percent = Math.round((now / before - 1) * 100);
  if (percent === 0) return 'Same as ';
  return `${Math.abs(percent)}% ${percent > 0 ? 'more' : 'less'} than `;
}

function figuresOf(run: TestRun) {
  const { done, repeats, baseline, grading_cost_usd: grading } = run;
  const inBaseline = `in ${run.baseline_version}`;
  const mean = (total: number) => (done > 0 ? formatDuration(total / (done * repeats)) : '–');
  const compared = baseline && done > 0 ? baseline : null;
  return [
    {
      name: 'Passed',
      value: tally(run.passed, done),
      notes: [compared && `${tally(compared.passed, done)} ${inBaseline}`],
    },
    {
      name: baseline ? `Against ${run.baseline_version}` : 'Comparison',
      value: baseline ? `${baseline.fixed} fixed, ${baseline.broken} broken` : 'None',
      notes: [baseline ? `${baseline.unchanged} unchanged` : 'No other version was being served.'],
    },
    {
      name: 'Cost',
      value: formatCost(run.cost_usd),
      notes: [
        compared && `${shift(run.cost_usd, compared.cost_usd)}${formatCost(compared.cost_usd)} ${inBaseline}`,
        grading !== 0 && `Grading, on top: ${formatCost(grading)}`,
      ],
    },
    {
      name: 'Mean latency',
      value: mean(run.latency_ms),
      notes: [
        compared && `${shift(run.latency_ms, compared.latency_ms)}${mean(compared.latency_ms)} ${inBaseline}`,
      ],
    },
  ];
}

export function RunSummary({ run }: { run: TestRun }) {
  return (
    <dl className="grid @2xl:grid-cols-4 grid-cols-2 gap-px overflow-hidden rounded-lg border bg-line">
      {figuresOf(run).map(({ name, value, notes }) => (
        <div key={name} className="wrap-anywhere bg-surface px-4 py-2.5">
          <dt className="text-muted text-xs">{name}</dt>
          <dd className="font-semibold text-base tabular-nums">{value}</dd>
          {notes.map(
            (note) =>
              note && (
                <dd key={note} className="text-muted text-xs">
                  {note}
                </dd>
              ),
          )}
        </div>
      ))}
    </dl>
  );
}
