import fc from 'fast-check';
import { expect, test } from 'vitest';
import { driftSimulation } from '@/bench/drift-simulation';
import { acceptRise, baselineOf, initialState, observe } from './detector';

const simulation = () => driftSimulation(20_261_220);
const afterPredecessor = () => initialState({ version: '1.0.0', judged: 1000, failed: 20 });
const feed = (state, outputs) => outputs.reduce(observe, state);
const everyNth = (n, length) => Array.from({ length }, (_, index) => index % n === n - 1);

test('a release that goes from 2% to 12% is caught within 150 requests in 95% of trials', () => {
  expect(simulation().riseAtRelease(2000)(1000)).toBeGreaterThanOrEqual(0.95);
});

test('the same rise in a version long in service is caught within 200', () => {
  expect(simulation().riseInService(2000, 200)(500)).toBeGreaterThanOrEqual(0.95);
});

test('a steady 2% raises an alert in under 1% of 10,000-request trials', () => {
  expect(simulation().steadyAfterRelease(2000)(1000)).toBeLessThan(0.01);
});

test('a first version that always fails is caught with no baseline, but one failure is never enough', () => {
  expect(feed(initialState(null), everyNth(1, 20)).alerting).toBe(true);
  expect(observe(initialState({ version: '1.0.0', judged: 20_000, failed: 0 }), true).alerting).toBe(false);
});

test('an alert ends when the rate has come back, and the bad spell does not enter the baseline', () => {
  const alerting = feed(afterPredecessor(), everyNth(2, 40));
  expect(feed(alerting, everyNth(50, 100)).alerting).toBe(true);
  const recovered = feed(alerting, everyNth(50, 500));
  const { failed, judged } = baselineOf(recovered);
  expect([recovered.alerting, failed / judged < 0.025]).toEqual([false, true]);
});

test('an accepted rise is the new baseline', () => {
  const accepted = acceptRise(feed(afterPredecessor(), everyNth(4, 200)));
  expect(feed(accepted, everyNth(4, 2000)).alerting).toBe(false);
});

test('the score stays finite whatever the history', () => {
  const counts = fc
    .tuple(fc.nat(50_000), fc.nat(50_000))
    .map(([failed, passed]) => ({ failed, judged: failed + passed }));
  fc.assert(
    fc.property(counts, fc.array(fc.boolean(), { size: 'large' }), (predecessor, outputs) => {
      expect(Number.isFinite(feed(initialState(predecessor), outputs).score)).toBe(true);
    }),
  );
});
