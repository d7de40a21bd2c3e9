import { randomUUID } from 'node:crypto';
import { type JsonObject, propertiesOf } from '@/lib/contracts/json-schema';
import type { Engine, Run, RunOptions } from '@/lib/engine/engine';
import { inputContractOf } from '@/lib/engine/input-contract';
import type { Runnable } from '@/lib/library/version';
import { variablesUsedBy } from '../assertions/variables-used';
import { judgeCase } from '../judge-case';
import { createRubricGrader } from '../rubric-grader';
import { runPatiently } from '../run-patiently';
import type { TestCase } from '../test-case';
import type { RunPlan, Side } from './plan-run';
import type { Trial } from './score';

export interface Bench {
  engine: Engine;
  graderPrompt: Runnable;
  plan: RunPlan;
  signal: AbortSignal;
}

/**
 * A case's variables, less those that are not meant for this side: ones that only its assertions use, and
 * for the baseline, ones that a later version added. Any other unknown variable fails the case by name.
 */
export function inputFor(engine: Engine, side: Side, plan: RunPlan, { vars, assert }: TestCase): JsonObject {
  const accepted = propertiesOf(inputContractOf(side.prompt, engine.applicationOf(side.prompt)));
  const forAssertions = variablesUsedBy(assert);
  const isMeant = (name: string) =>
    accepted.has(name) || (side === plan.own && !forAssertions.includes(name));
  return Object.fromEntries(Object.entries(vars).filter(([name]) => isMeant(name)));
}

async function answer({ engine, plan, signal }: Bench, side: Side, testCase: TestCase): Promise<Run> {
  const input = inputFor(engine, side, plan, testCase);
  const options: RunOptions = { requestId: randomUUID(), origin: 'test', signal, tier: side.tier };
  const recorded = testCase.providerOutput;
  if (plan.evidence === 'recorded' && recorded !== undefined) {
    const output = typeof recorded === 'string' ? recorded : JSON.stringify(recorded);
    return engine.validate(side.prompt, { output, input }, options);
  }
  return runPatiently(engine, side.prompt, input, {
    ...options,
    engine: plan.evidence === 'offline' ? 'offline' : 'auto',
  });
}

/** Runs one case on one version, as often as the plan repeats it. */
export async function runCase(bench: Bench, side: Side, testCase: TestCase): Promise<Trial[]> {
  const { engine, graderPrompt, plan, signal } = bench;
  const grade = createRubricGrader(engine, graderPrompt, { requestId: randomUUID(), origin: 'test', signal });
  const trials: Trial[] = [];
  while (trials.length < plan.repeats) {
    const run = await answer(bench, side, testCase);
    const verdict = await judgeCase(testCase, run, grade, side.prompt);
    signal.throwIfAborted();
    const { status, message, meta } = run.envelope;
    const repaired = meta.attempts.some((attempt) => attempt.repair);
    trials.push({
      ...verdict,
      status,
      message,
      repaired,
      cost_usd: meta.cost_usd,
      latency_ms: meta.latency_ms,
    });
  }
  return trials;
}
