import { isJsonObject } from '@/lib/contracts/json-schema';

const EVERY = Symbol('every');

type Step = string | number | typeof EVERY;

export interface JsonPath {
  source: string;
  steps: Step[];
}

/** The part of JSONPath that only selects: `$.a['b c'][0][-1][*].*`. The `$.` may be left out. */
export function parsePath(source: string): JsonPath | null {
  const rest = /^\$(?:$|[.[])/.test(source) ? source.slice(1) : source.replace(/^(?!\[)/, '.');
  const step = /\.([\p{L}\p{M}\p{N}_-]+)|\['([^']*)'\]|\["([^"]*)"\]|\[(-?\d+)\]|\.\*|\[\*\]/uy;
  const steps: Step[] = [];
  while (step.lastIndex < rest.length) {
    const [match, name, singleQuoted, doubleQuoted, index] = step.exec(rest) ?? [];
    if (match === undefined) return null;
    steps.push(name ?? singleQuoted ?? doubleQuoted ?? (index === undefined ? EVERY : Number(index)));
  }
  return { source, steps };
}

function follow(value: unknown, step: Step): unknown[] {
  if (step === EVERY) return typeof value === 'object' && value !== null ? Object.values(value) : [];
  if (typeof step === 'string') return isJsonObject(value) && Object.hasOwn(value, step) ? [value[step]] : [];
  return Array.isArray(value) && value.at(step) !== undefined ? [value.at(step)] : [];
}

/** Every value at the path, in the document's order. */
export function select(root: unknown, { steps }: JsonPath): unknown[] {
  return steps.reduce<unknown[]>((values, step) => values.flatMap((value) => follow(value, step)), [root]);
}
