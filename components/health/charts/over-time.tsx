'use client';

import { ChartLine, Table2 } from 'lucide-react';
import dynamic from 'next/dynamic';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Skeleton } from '@/components/ui/skeleton';
import { useUrlState } from '@/components/ui/use-url-state';
import type { Report } from '@/lib/health/reports/report';
import { MarkLegend, SeriesLegend } from './legend';
import { FAILURE_RATE, LATENCY, OUTCOMES } from './plots';
import { pointsOf } from './points';
import { SeriesTable } from './series-table';

// Recharts is large, so it is fetched only when there is a chart to draw.
const TimeChart = dynamic(async () => (await import('./time-chart')).TimeChart, {
  ssr: false,
  loading: () => <Skeleton className="h-full" />,
});

export function OverTime({ report, namesPrompts }: { report: Report; namesPrompts: boolean }) {
  const [view, setView] = useUrlState('view', 'charts');
  const isTable = view === 'table';
  const { span, markers } = report;
  const points = pointsOf(report);
  return (
    <Card
      title="Over time"
      badge={<span className="text-muted text-xs">by {span === 'day' ? 'day, in UTC' : span}</span>}
      actions={
        <div className="flex items-center gap-3">
          {!isTable && markers.length > 0 && <MarkLegend />}
          <Button variant="ghost" size="sm" onClick={() => setView(isTable ? 'charts' : 'table')}>
            {isTable ? <ChartLine /> : <Table2 />}
            {isTable ? 'Show as charts' : 'Show as a table'}
          </Button>
        </div>
      }
    >
      {isTable ? (
        <SeriesTable points={points} report={report} />
      ) : (
        <div className="grid gap-x-6 gap-y-4 px-4 py-3 lg:grid-cols-2">
          {[FAILURE_RATE, OUTCOMES, LATENCY].map((plot) => (
            <div key={plot.title} className="min-w-0 lg:first:col-span-2">
              <div className="mb-1 flex flex-wrap items-center justify-between gap-x-4 gap-y-1">
                <h3 className="font-medium text-xs">{plot.title}</h3>
                <SeriesLegend {...plot} />
              </div>
              <div className="h-44">
                {points.some((point) => plot.series.some(({ valueAt }) => valueAt(point) !== null)) ? (
                  <TimeChart plot={plot} points={points} span={span} namesPrompts={namesPrompts} />
                ) : (
                  <p className="grid h-full place-items-center rounded-md bg-subtle px-4 text-center text-muted">
                    {plot.whenEmpty}
                  </p>
                )}
              </div>
            </div>
          ))}
        </div>
      )}
    </Card>
  );
}
