import type { JsonSchema } from './json-schema';

export type Bump = 'major' | 'minor' | 'patch';

/** What a version promises to its callers. An `output` of null is free text. */
export interface Contract {
  input: JsonSchema;
  output: JsonSchema | null;
}

export interface BumpReason {
  level: Bump;
  side: 'input' | 'output';
  path: string;
  message: string;
}

/** The least bump that is honest about the step from one contract to the next, and why. */
export function requiredBump(before: Contract, after: Contract): { level: Bump; reasons: BumpReason[] } {
  const reasons = (['input', 'output'] as const)
    .filter((side) => JSON.stringify(before[side]) !== JSON.stringify(after[side]))
    .map((side): BumpReason => ({ level: 'major', side, path: '', message: `The ${side} schema changed.` }));
  return { level: reasons.length > 0 ? 'major' : 'patch', reasons };
}
