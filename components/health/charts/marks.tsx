import { usePlotArea } from 'recharts';
import { MARKS } from './legend';
import { type Marker, markLabel, type Point } from './points';

/** Releases and rollbacks each have a lane above the plot, so that one never hides the other. */
const LANES: Record<Marker['kind'], number> = { rollback: 7, release: 19 };
export const LANES_HEIGHT = 30;

/** More lines across the plot than this would hide the data. */
const MAX_RULES = 12;
const CHARACTER_WIDTH = 6.5;
const LABEL_GAP = 7;

interface MarksProps {
  points: Point[];
  namesPrompts: boolean;
}

function Lane({ kind, points, namesPrompts }: MarksProps & { kind: Marker['kind'] }) {
  const area = usePlotArea();
  if (!area) return null;
  const marks = points.flatMap(({ start, markers }, index) => {
    const label = markLabel(
      markers.filter((marker) => marker.kind === kind),
      namesPrompts,
    );
    return label ? [{ start, label, x: area.x + ((index + 0.5) * area.width) / points.length }] : [];
  });
  const { d, className } = MARKS[kind];
  const y = LANES[kind];
  return marks.map(({ start, label, x }, index) => {
    // A label goes to the left, as the newest mark is often at the right edge. It is left out where it would collide.
    const room = x - (marks[index - 1]?.x ?? 0) - 2 * LABEL_GAP;
    return (
      <g key={start} transform={`translate(${x} ${y})`}>
        {marks.length <= MAX_RULES && (
          <path d={`M0 ${area.y - y}v${area.height}`} className="stroke-muted/60" strokeDasharray="2 3" />
        )}
        <path d={d} className={className} />
        {label.length * CHARACTER_WIDTH <= room && (
          <text x={-LABEL_GAP} dy="0.35em" textAnchor="end" className="fill-muted">
            {label}
          </text>
        )}
      </g>
    );
  });
}

export function Marks(props: MarksProps) {
  return (
    <>
      <Lane kind="release" {...props} />
      <Lane kind="rollback" {...props} />
    </>
  );
}
