import { formatNumber } from '@/components/ui/format';
import type { Status } from '@/lib/engine/envelope';
import type { Report } from '@/lib/health/reports/report';
import { type Column, FigureTable } from '../figure-table';
import { formatLatency, formatShare, formatStart } from '../format';
import { STATUS_NAMES } from '../words';
import { describeMarkers, type Point } from './points';

/** All that the charts show, newest first, without the spans in which nothing happened. */
export function SeriesTable({ points, report }: { points: Point[]; report: Report }) {
  const statusColumns = (Object.keys(STATUS_NAMES) as Status[])
    .filter((status) => report.totals.statuses[status])
    .map(
      (status): Column<Point> => [
        STATUS_NAMES[status],
        ({ statuses }) => formatNumber(statuses[status] ?? 0),
      ],
    );
  return (
    <FigureTable
      label="Figures over time"
      rows={points.filter(({ requests, markers }) => requests > 0 || markers.length > 0).reverse()}
      keyOf={({ start }) => start}
      columns={[
        [
          'From',
          ({ start, markers }) => (
            <>
              <time dateTime={start}>{formatStart(start, report.span)}</time>
              {describeMarkers(markers).map((deed) => (
                <p key={deed} className="min-w-56 text-muted text-xs">
                  {deed}
                </p>
              ))}
            </>
          ),
        ],
        ['Requests', ({ requests }) => formatNumber(requests)],
        ['Failure rate', ({ failed, judged }) => formatShare(failed, judged)],
        ...statusColumns,
        ['p50', ({ latency_ms }) => formatLatency(latency_ms.p50)],
        ['p95', ({ latency_ms }) => formatLatency(latency_ms.p95)],
        ['p99', ({ latency_ms }) => formatLatency(latency_ms.p99)],
      ]}
    />
  );
}
