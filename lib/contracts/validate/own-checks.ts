import { AppError, type Problem } from '@/lib/errors/app-error';
import { counted } from '@/lib/text/counted';
import { isJsonObject } from '../json-schema';
import { canonicalJson, isMultipleOf, pointerTo } from '../json-values';
import type { Rules } from '../read/rules';
import { clip, eitherValue } from '../wording';
import type { Budget } from './budget';
import { explainChoice } from './explain-choice';
import { INTEGER_BITS, TEXT_FORMATS } from './formats';

/** One validation in progress. */
export interface Run {
  budget: Budget;
  problemsOf(rules: Rules, value: unknown): Problem[];
}

/** Paths are relative to the value. */
export type Check = (value: unknown, run: Run) => Problem[];

/** The formats' expressions take a few steps for each character. */
const FORMAT_SIZE = 10;

const unless = (holds: boolean, message: string): Problem[] => (holds ? [] : [{ path: '', message }]);

function fingerprint(value: unknown, { budget }: Run): string {
  const text = canonicalJson(value);
  budget.spend(typeof value === 'object' ? text.length / 8 : text.length / 100);
  return text;
}

const finite: Check = (value) => {
  if (typeof value !== 'number' || Number.isFinite(value)) return [];
  throw new AppError('too_large', 'The value holds a number too large to be read. Use a smaller one.');
};

function listed(values: unknown[]): Check {
  const allowed = new Set(values.map(canonicalJson));
  const message = values.length === 0 ? 'Is not allowed.' : `Must be ${eitherValue(values)}.`;
  return (value, run) => unless(allowed.size > 0 && allowed.has(fingerprint(value, run)), message);
}

function multipleOf(divisor: number): Check {
  return (value, run) => {
    run.budget.spend(5);
    return unless(
      typeof value !== 'number' || isMultipleOf(value, divisor),
      `Must be a multiple of ${divisor}.`,
    );
  };
}

function formatted(format: string): Check {
  const [test, name] = TEXT_FORMATS.get(format) ?? [];
  const bits = INTEGER_BITS.get(format);
  return (value, { budget }) => {
    if (test && typeof value === 'string') {
      budget.allowMatch(FORMAT_SIZE, value);
      return unless(test(value), `Must be ${name}.`);
    }
    if (!bits || typeof value !== 'number') return [];
    const fits = Number.isInteger(value) && value >= -(2 ** (bits - 1)) && value < 2 ** (bits - 1);
    return unless(fits, `Must be a ${bits}-bit integer.`);
  };
}

const unique: Check = (value, run) => {
  if (!Array.isArray(value)) return [];
  const seen = new Map<string, number>();
  for (const [index, item] of value.entries()) {
    const key = fingerprint(item, run);
    if (seen.has(key)) {
      return [
        { path: pointerTo('', index), message: `Repeats item ${seen.get(key)}. Items must be distinct.` },
      ];
    }
    seen.set(key, index);
  }
  return [];
};

function containing(
  wanted: Rules,
  { minContains = 1, maxContains = Number.POSITIVE_INFINITY }: Rules,
): Check {
  return (value, run) => {
    if (!Array.isArray(value)) return [];
    const count = value.filter((item) => run.problemsOf(wanted, item).length === 0).length;
    const [bound, limit] = count < minContains ? ['least', minContains] : ['most', maxContains];
    const message = `Must have at ${bound} ${counted(limit, 'item')} of the kind that "contains" describes.`;
    return unless(count >= minContains && count <= maxContains, message);
  };
}

function choice(branches: Rules[], exactlyOne: boolean): Check {
  return (value, run) => {
    const results: Problem[][] = [];
    for (const branch of branches) {
      results.push(run.problemsOf(branch, value));
      if (!exactlyOne && results.at(-1)?.length === 0) return [];
    }
    const fitting = results.filter((problems) => problems.length === 0).length;
    if (fitting === 0) return explainChoice(branches, results, value);
    return unless(fitting === 1, `Must fit exactly one of the alternatives, but fits ${fitting}.`);
  };
}

function dependent(needs: Record<string, string[]>): Check {
  return (value) => {
    const has = (name: string) => isJsonObject(value) && Object.hasOwn(value, name);
    return Object.entries(needs).flatMap(([trigger, names]) =>
      (has(trigger) ? names.filter((name) => !has(name)) : []).map((name) => ({
        path: pointerTo('', name),
        message: `Is required when "${clip(trigger)}" is present.`,
      })),
    );
  };
}

function named(names: Rules): Check {
  return (value, run) =>
    (isJsonObject(value) ? Object.keys(value) : []).flatMap((key) =>
      run
        .problemsOf(names, key)
        .slice(0, 1)
        .map(({ message }) => ({
          path: pointerTo('', key),
          message: `This name is not allowed. ${message}`,
        })),
    );
}

/**
 * Splits off the keywords that Ajv gets wrong (`enum`, `multipleOf`, `contains`, `format`), can take quadratic or
 * exponential time over (`uniqueItems`, `dependentRequired`, `$ref`), or explains with noise (the rest).
 */
export function ownChecks(rules: Rules): { checks: Check[]; rest: Rules } {
  const { $ref, enum: values, multipleOf: divisor, format, uniqueItems, anyOf, oneOf, ...others } = rules;
  const {
    contains,
    minContains: _min,
    maxContains: _max,
    propertyNames,
    dependentRequired,
    ...rest
  } = others;
  const checks: (Check | undefined)[] = [
    finite,
    $ref && ((value, run) => run.problemsOf($ref, value)),
    values && listed(values),
    divisor ? multipleOf(divisor) : undefined,
    format ? formatted(format) : undefined,
    uniqueItems ? unique : undefined,
    contains && containing(contains, rules),
    anyOf && choice(anyOf, false),
    oneOf && choice(oneOf, true),
    dependentRequired && dependent(dependentRequired),
    propertyNames && named(propertyNames),
  ];
  return { checks: checks.filter((check) => check !== undefined), rest };
}
