import type { Report } from '@/lib/health/reports/report';

export type Marker = Report['markers'][number];

export type Point = Report['series'][number] & { markers: Marker[] };

/** The series, each point with the releases and rollbacks that fell in its span. */
export function pointsOf({ series, markers }: Pick<Report, 'series' | 'markers'>): Point[] {
  return series.map((point, index) => {
    const end = series[index + 1]?.start;
    return { ...point, markers: markers.filter(({ at }) => at >= point.start && (!end || at < end)) };
  });
}

/** A line for each version, so that one that went through three environments at once is told once. */
export function describeMarkers(markers: Marker[]): string[] {
  const places = new Map<string, string[]>();
  for (const { kind, prompt, version, environment } of markers) {
    const deed = `${kind === 'release' ? 'Released' : 'Rolled back'} ${prompt} ${version}`;
    places.set(deed, [...(places.get(deed) ?? []), environment]);
  }
  return [...places].map(([deed, environments]) => `${deed} in ${environments.join(', ')}`);
}

/** What is written beside a mark: its version, with the prompt if that is in doubt, or how many it stands for. */
export function markLabel(markers: Marker[], namesPrompt: boolean): string {
  const count = describeMarkers(markers).length;
  const [first] = markers;
  if (!first) return '';
  if (count > 1) return `×${count}`;
  return namesPrompt ? `${first.prompt} ${first.version}` : first.version;
}
