export interface Counts {
  judged: number;
  failed: number;
}

/** What the detector remembers about one version in one environment. */
export interface DriftState {
  /** The version before it, as it stood when this one began to serve. */
  predecessor: (Counts & { version: string }) | null;
  /** Its own outputs from times when nothing was suspected. */
  settled: Counts;
  /** Its outputs since the score was last at zero. */
  suspect: Counts;
  /** The log-likelihood ratio for "the rate has risen", never below zero (a CUSUM). */
  score: number;
  alerting: boolean;
}

export interface Baseline extends Counts {
  source: 'predecessor' | 'own' | 'assumed';
}

// Chosen with bench/drift.ts, which shows what they achieve.
const THRESHOLD = 10.8;
/** A release is the likeliest moment for a rise, so a new version starts this much nearer the threshold. */
const HEAD_START = 5.4;
const RISE = 0.075;
/** The baseline is taken this many standard errors above what was seen, since it is only an estimate. */
const CAUTION = 0.5;

/** After a spotless record, one or two failures would otherwise be enough. */
const MIN_RATE = 0.01;

const MIN_BASELINE = 30;
/** Stands in until there is a baseline, so that a version which fails from the start is still caught. */
const ASSUMED: Baseline = { source: 'assumed', judged: 100, failed: 20 };
/** Beyond this the baseline is fixed, so that it cannot creep up behind a slow decline. */
const MAX_BASELINE = 20_000;

const NONE: Counts = { judged: 0, failed: 0 };
const sum = (a: Counts, b: Counts): Counts => ({ judged: a.judged + b.judged, failed: a.failed + b.failed });

function cautiousRate({ judged, failed }: Counts): number {
  const rate = (failed + 2) / (judged + 4);
  return rate + CAUTION * Math.sqrt((rate * (1 - rate)) / (judged + 4));
}

export function initialState(predecessor: DriftState['predecessor']): DriftState {
  return { predecessor, settled: NONE, suspect: NONE, score: predecessor ? HEAD_START : 0, alerting: false };
}

/** The stricter of the version's own record, and that record together with its predecessor's. */
export function baselineOf({ predecessor, settled }: DriftState): Baseline {
  const pooled = predecessor ? sum(predecessor, settled) : settled;
  if (pooled.judged < MIN_BASELINE) return ASSUMED;
  const isOwn = settled.judged >= MIN_BASELINE && cautiousRate(settled) <= cautiousRate(pooled);
  const { judged, failed } = isOwn ? settled : pooled;
  return { source: isOwn ? 'own' : 'predecessor', judged, failed };
}

/** Takes in one judged output. `alerting` turns on at the threshold, and off when the score is back at zero. */
export function observe(state: DriftState, failed: boolean): DriftState {
  const { predecessor, settled, alerting } = state;
  const usual = Math.max(cautiousRate(baselineOf(state)), MIN_RATE);
  const risen = Math.min(Math.max(usual + RISE, usual * 2), (1 + usual) / 2);
  const evidence = failed ? Math.log(risen / usual) : Math.log((1 - risen) / (1 - usual));
  const score = Math.min(state.score + evidence, THRESHOLD);
  const suspect = sum(state.suspect, { judged: 1, failed: Number(failed) });
  if (score > 0) return { predecessor, settled, suspect, score, alerting: alerting || score >= THRESHOLD };

  const learns = !alerting && settled.judged < MAX_BASELINE;
  return {
    predecessor,
    settled: learns ? sum(settled, suspect) : settled,
    suspect: NONE,
    score: 0,
    alerting: false,
  };
}

/** Makes the risen rate the new baseline. */
export function acceptRise({ suspect }: DriftState): DriftState {
  return { ...initialState(null), settled: suspect };
}

/** What a successor is measured against. A rise that is under suspicion is left out. */
export function recordOf({ settled, suspect, alerting }: DriftState): Counts {
  return alerting ? settled : sum(settled, suspect);
}
