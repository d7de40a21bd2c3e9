export function percentile(samples: readonly number[], fraction: number): number {
  return samples.toSorted((a, b) => a - b)[Math.ceil(fraction * samples.length) - 1] ?? Number.NaN;
}

export const median = (samples: readonly number[]) => percentile(samples, 0.5);

export async function timeMs(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/**
 * Takes each measurement once a round, so that a busy moment of the machine falls on all of them alike.
 * The first rounds warm up, and are left out.
 */
export async function inTurns<Name extends string>(
  rounds: number,
  measures: Record<Name, () => Promise<number | number[]>>,
  warmUps = 1,
): Promise<Record<Name, number[]>> {
  const names = Object.keys(measures) as Name[];
  const samples = Object.fromEntries(names.map((name) => [name, [] as number[]])) as Record<Name, number[]>;
  for (let round = 1 - warmUps; round <= rounds; round++) {
    for (const name of names) {
      const taken = await measures[name]();
      if (round > 0) samples[name].push(...[taken].flat());
    }
  }
  return samples;
}

/** The median of each round's own ratio, which a machine that speeds up and slows down disturbs least. */
export const medianRatio = (ours: number[], baseline: number[]) =>
  median(ours.map((value, round) => value / (baseline[round] ?? Number.NaN)));

export const figure = (value: number, unit: string, digits = 0) =>
  `${value.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits })} ${unit}`;
