'use client';

import {
  Bar,
  CartesianGrid,
  ComposedChart,
  type DotItemDotProps,
  Line,
  Tooltip,
  XAxis,
  YAxis,
} from 'recharts';
import type { Report } from '@/lib/health/reports/report';
import { formatStart } from '../format';
import { NO_FIGURE } from '../words';
import { fillOf } from './legend';
import { LANES_HEIGHT, Marks } from './marks';
import type { Plot } from './plots';
import { describeMarkers, type Point } from './points';

const MAX_TOLD = 4;
const AXIS = { tickLine: false, axisLine: false, tick: { fill: 'var(--color-muted)' } };

interface TimeChartProps {
  plot: Plot;
  points: Point[];
  span: Report['span'];
  namesPrompts: boolean;
}

function Reading({
  plot,
  point,
  span,
}: Pick<TimeChartProps, 'plot' | 'span'> & { point: Point | undefined }) {
  if (!point) return null;
  const deeds = describeMarkers(point.markers);
  return (
    <div
      role="status"
      className="wrap-anywhere max-w-60 rounded-md border bg-surface px-2.5 py-2 text-xs shadow-lg"
    >
      <p className="mb-1 font-medium">{formatStart(point.start, span)}</p>
      {plot.series.map(({ name, valueAt }) => {
        const value = valueAt(point);
        return (
          <p key={name} className="flex justify-between gap-4 tabular-nums">
            <span className="text-muted">{name}</span> {value === null ? NO_FIGURE : plot.format(value)}
          </p>
        );
      })}
      {plot.basis && <p className="text-muted">{plot.basis(point)}</p>}
      {deeds.slice(0, MAX_TOLD).map((deed) => (
        <p key={deed} className="mt-1 border-t pt-1">
          {deed}
        </p>
      ))}
      {deeds.length > MAX_TOLD && (
        <p className="mt-1 text-muted">And {deeds.length - MAX_TOLD} more, in the table</p>
      )}
    </div>
  );
}

/** A line breaks where nothing was measured, so a point with no neighbour would not show without a dot. */
function LoneDot({ cx, cy, index, points, stroke }: DotItemDotProps) {
  const isDrawn = (at: number) => typeof points[at]?.y === 'number';
  if (!isDrawn(index) || isDrawn(index - 1) || isDrawn(index + 1)) return null;
  return <circle cx={cx} cy={cy} r={2.5} fill={stroke} />;
}

export function TimeChart({ plot, points, span, namesPrompts }: TimeChartProps) {
  const { title, shape, series, format, leastTop } = plot;
  const isSmall = points.every(
    (point) => series.reduce((sum, { valueAt }) => sum + (valueAt(point) ?? 0), 0) < leastTop,
  );
  return (
    <ComposedChart
      responsive
      data={points}
      aria-label={`${title} over time. The arrow keys step through it.`}
      margin={{ top: LANES_HEIGHT, right: 8, bottom: 0, left: 0 }}
      barCategoryGap="12%"
      className="size-full text-[11px]"
    >
      <CartesianGrid vertical={false} stroke="var(--color-line)" />
      <XAxis
        {...AXIS}
        dataKey="start"
        scale="band"
        minTickGap={36}
        height={22}
        tickFormatter={(start) => formatStart(start, span)}
      />
      <YAxis
        {...AXIS}
        width={56}
        domain={[0, isSmall ? leastTop : 'auto']}
        allowDecimals={leastTop < 1}
        tickFormatter={format}
      />
      <Tooltip
        filterNull={false}
        isAnimationActive={false}
        cursor={{ stroke: 'var(--color-line-strong)' }}
        wrapperStyle={{ zIndex: 20 }}
        content={({ label }) => (
          <Reading plot={plot} span={span} point={points.find(({ start }) => start === label)} />
        )}
      />
      {series.map((each) => {
        const shared = { name: each.name, dataKey: each.valueAt, isAnimationActive: false };
        return shape === 'bars' ? (
          <Bar key={each.name} {...shared} stackId="all" fill={fillOf(each)} />
        ) : (
          <Line
            key={each.name}
            {...shared}
            stroke={each.color}
            strokeWidth={1.75}
            strokeDasharray={each.dashes}
            dot={LoneDot}
          />
        );
      })}
      <Marks points={points} namesPrompts={namesPrompts} />
    </ComposedChart>
  );
}
