import { compareSide } from './bump/compare-side';
import { describesPlainText, type JsonSchema, propertiesOf } from './json-schema';
import { readSchema } from './read/read-schema';
import { ANYTHING, NOTHING, type Rules } from './read/rules';
import { clip } from './wording';

/** From the largest to the smallest. */
export const BUMPS = ['major', 'minor', 'patch'] as const;

export type Bump = (typeof BUMPS)[number];

/** What a version promises to its callers. An `output` of null is free text. */
export interface Contract {
  input: JsonSchema;
  output: JsonSchema | null;
}

export interface BumpReason {
  level: Bump;
  side: 'input' | 'output';
  /** A JSON Pointer into the value, where `*` stands for every item. Empty for the whole value. */
  path: string;
  /** A sentence that stands alone. */
  message: string;
}

type Side = BumpReason['side'];

const MAX_REASONS = 50;
const FREE_TEXT = { type: 'string' };

function rulesOf(side: Side, schema: JsonSchema): Rules | undefined {
  const { rules, problems } = readSchema(schema);
  if (problems.length > 0) return undefined;
  if (side === 'output') return rules;
  // The engine refuses an input that is not declared at the top, whatever the schema allows.
  const properties = Object.fromEntries([...propertiesOf(schema).keys()].map((name) => [name, ANYTHING]));
  return { $ref: rules, type: ['object'], properties, additionalProperties: NOTHING };
}

/** "The output field claims[].support" */
function subjectOf(side: Side, path: string): string {
  const name = path
    .replace(/\/\*(?=\/|$)/g, '[]')
    .replaceAll('/', '.')
    .replace(/^\./, '');
  if (name === '' || name === '[]') return name ? `Each item of the ${side}` : `The ${side}`;
  return `The ${side === 'input' ? side : 'output field'} "${clip(name.replaceAll('~1', '/').replaceAll('~0', '~'), 200)}"`;
}

function reasonsFor(side: Side, before: JsonSchema, after: JsonSchema): BumpReason[] {
  if (JSON.stringify(before) === JSON.stringify(after)) return [];
  const whole = (level: Bump, message: string) => [{ level, side, path: '', message }];
  if (side === 'output' && describesPlainText(before) !== describesPlainText(after)) {
    const [was, is] = describesPlainText(before) ? ['text', 'JSON'] : ['JSON', 'text'];
    return whole('major', `The output was ${was} and is now ${is}, so the result has another shape.`);
  }
  const [older, newer] = [rulesOf(side, before), rulesOf(side, after)];
  if (!older || !newer)
    return whole('major', `The ${side} schema has faults, so compatibility cannot be shown.`);
  const found = compareSide(side, older, newer);
  if (!found) return whole('major', `The ${side} schema is too intricate for compatibility to be shown.`);
  if (found.length === 0)
    return whole('patch', `The ${side} schema is worded differently, but allows the same values.`);

  const reasons = found.map(({ breaks, path, phrase }): BumpReason => {
    return { level: breaks ? 'major' : 'minor', side, path, message: `${subjectOf(side, path)} ${phrase}.` };
  });
  return [...new Map(reasons.map((reason) => [reason.level + reason.message, reason])).values()];
}

/** The least bump that is honest about the step from one contract to the next, and why, the gravest reason first. */
export function requiredBump(before: Contract, after: Contract): { level: Bump; reasons: BumpReason[] } {
  const reasons = [
    ...reasonsFor('input', before.input, after.input),
    ...reasonsFor('output', before.output ?? FREE_TEXT, after.output ?? FREE_TEXT),
  ].sort((a, b) => BUMPS.indexOf(a.level) - BUMPS.indexOf(b.level));
  return { level: reasons[0]?.level ?? 'patch', reasons: reasons.slice(0, MAX_REASONS) };
}
