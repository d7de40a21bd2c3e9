import { type DriftState, initialState, observe, recordOf } from '@/lib/health/drift/detector';

/** Seeded trials of the drift detector. Each gives the share of trials in which it alerted. */
export function driftSimulation(seed: number) {
  let bits = seed;
  function random() {
    bits = (Math.imul(bits, 1_664_525) + 1_013_904_223) >>> 0;
    return bits / 2 ** 32;
  }

  function serve(from: DriftState, rate: number, requests: number) {
    let state = from;
    for (let count = 0; count < requests && !state.alerting; count++) state = observe(state, random() < rate);
    return state;
  }

  /** A version that has served at 2% with no alert. */
  function established(history: number) {
    for (;;) {
      const state = serve(initialState(null), 0.02, history);
      if (!state.alerting) return state;
    }
  }

  const released = (history: number) => initialState({ version: '1.0.0', ...recordOf(established(history)) });

  const share = (start: () => DriftState, rate: number, requests: number) => (trials: number) =>
    Array.from({ length: trials }, () => serve(start(), rate, requests)).filter((state) => state.alerting)
      .length / trials;

  return {
    riseAtRelease: (history: number, within = 150) => share(() => released(history), 0.12, within),
    riseInService: (history: number, within = 150) => share(() => established(history), 0.12, within),
    steadyAfterRelease: (history: number) => share(() => released(history), 0.02, 10_000),
    steadyFirstVersion: () => share(() => initialState(null), 0.02, 10_000),
  };
}
