import type { Plot, Series } from './plots';
import type { Marker } from './points';

/** A release points up and a rollback down. Each is drawn around its own origin. */
export const MARKS: Record<Marker['kind'], { name: string; d: string; className: string }> = {
  release: { name: 'Release', d: 'M0 -4 4.5 4H-4.5Z', className: 'fill-accent' },
  rollback: { name: 'Rollback', d: 'M0 4 4.5 -4H-4.5Z', className: 'fill-warning' },
};

const patternId = ({ hatch }: Series) => `hatch-${hatch}`;

export const fillOf = (series: Series) => (series.hatch ? `url(#${patternId(series)})` : series.color);

/** A series' sample. That of a striped bar also defines the stripes, which the chart then refers to. */
function Swatch({ shape, series }: { shape: Plot['shape']; series: Series }) {
  const { color, hatch, dashes } = series;
  return (
    <svg aria-hidden width={shape === 'bars' ? 10 : 18} height={10}>
      {hatch && (
        <pattern
          id={patternId(series)}
          width={4}
          height={4}
          patternUnits="userSpaceOnUse"
          patternTransform={`rotate(${hatch})`}
        >
          <rect width={2.5} height={4} fill={color} />
        </pattern>
      )}
      {shape === 'bars' ? (
        <rect width={10} height={10} rx={2} fill={fillOf(series)} />
      ) : (
        <path d="M0 5H18" stroke={color} strokeWidth={2} strokeDasharray={dashes} />
      )}
    </svg>
  );
}

const LEGEND = 'flex flex-wrap gap-x-3 text-muted text-xs *:flex *:items-center *:gap-1.5';

export function SeriesLegend({ shape, series }: Plot) {
  if (series.length < 2) return null;
  return (
    <ul className={LEGEND}>
      {series.map((each) => (
        <li key={each.name}>
          <Swatch shape={shape} series={each} />
          {each.name}
        </li>
      ))}
    </ul>
  );
}

export function MarkLegend() {
  return (
    <ul className={LEGEND}>
      {Object.values(MARKS).map(({ name, ...path }) => (
        <li key={name}>
          <svg aria-hidden viewBox="-5 -5 10 10" className="size-2.5">
            <path {...path} />
          </svg>
          {name}
        </li>
      ))}
    </ul>
  );
}
