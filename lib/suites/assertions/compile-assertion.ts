import type { z } from 'zod';
import type { JsonObject } from '@/lib/contracts/json-schema';
import { ASSERTIONS, type AssertionEntry, type AssertionType, splitType } from './catalog';
import { fillValue } from './fill-value';
import { type Rule, show, type Test } from './finding';
import { grounded } from './grounded-rule';
import { containsJson, isJson } from './json-rules';
import { pathEquals, pathLength, pathRange, pathSome } from './path-rules';
import { readJson } from './read-json';
import { cost, isRefusal, latency, llmRubric, status } from './run-rules';
import { contains, equals, levenshtein, regex, startsWith, wordCount } from './text-rules';

export interface Assertion {
  type: string;
  value?: unknown;
  threshold?: number;
  metric?: string;
}

/** `path` starts inside the assertion. */
interface Fault {
  path: PropertyKey[];
  message: string;
}

const RULES: Record<AssertionType, z.ZodType<Test> | Rule> = {
  equals,
  contains: contains('one'),
  icontains: contains('one', { anyCase: true }),
  'contains-all': contains('all'),
  'contains-any': contains('any'),
  'icontains-all': contains('all', { anyCase: true }),
  'icontains-any': contains('any', { anyCase: true }),
  'starts-with': startsWith,
  regex,
  'word-count': wordCount,
  levenshtein,
  'is-json': isJson,
  'contains-json': containsJson,
  'is-refusal': isRefusal,
  cost,
  latency,
  'llm-rubric': llmRubric,
  'path-equals': pathEquals,
  'path-range': pathRange,
  'path-length': pathLength,
  'path-some': pathSome,
  status,
  grounded,
};

function whyNotRun(type: string): string {
  return /^(?:not-)?(?:javascript|python|ruby|webhook)$/.test(type)
    ? `Promptgate does not run ${show(type)}, because it runs no code from a test case. Try a path- assertion, or is-json with a schema.`
    : `Promptgate does not run ${show(type)}. Use one of these, or its not- form: ${Object.keys(ASSERTIONS).join(', ')}.`;
}

/** What is missing or out of place, going by the catalog alone. */
function faultsOfForm({ type, value, threshold }: Assertion, takes: AssertionEntry): Fault[] {
  const hasValue = value !== undefined && value !== null;
  const needsValue = takes.value !== 'none' && takes.value !== 'schema';
  const example = JSON.stringify(takes.example.value ?? takes.example.threshold);
  const rules: [boolean, string, string][] = [
    [needsValue && !hasValue, 'value', `needs a value, such as ${example}`],
    [takes.value === 'none' && hasValue && value !== '', 'value', 'takes no value. Remove it'],
    [
      takes.threshold === 'required' && threshold === undefined,
      'threshold',
      `needs a threshold, such as ${example}`,
    ],
    [takes.threshold === 'none' && threshold !== undefined, 'threshold', 'takes no threshold. Remove it'],
    [
      type === 'not-status' && value === 'ok',
      'value',
      'ok can never pass. Use status, and name the one to expect',
    ],
  ];
  return rules.flatMap(([isBroken, key, fault]) =>
    isBroken ? [{ path: [key], message: `${type} ${fault}.` }] : [],
  );
}

function faultsOfIssue(issue: z.core.$ZodIssue, type: string): Fault[] {
  if (issue.code !== 'unrecognized_keys') return [{ path: issue.path, message: `${type}: ${issue.message}` }];
  return issue.keys.map((key) => ({
    path: [...issue.path, key],
    message: `${type} takes no ${key}. Remove it.`,
  }));
}

/** The value before it is filled. JSON text is read first, or a quotation mark in a variable would break it. */
export function givenValue({ type, value }: Assertion): unknown {
  const base = splitType(type)?.base;
  const isJsonText = base && ASSERTIONS[base].value === 'json' && typeof value === 'string';
  return ((isJsonText && readJson(value)) || { value }).value;
}

/** Saving a case and judging it both come through here, so whatever can be saved can be run. */
export function compileAssertion(
  assertion: Assertion,
  vars: JsonObject,
): { test: Test; negated: boolean } | { faults: Fault[] } {
  const { type, threshold } = assertion;
  const split = splitType(type);
  if (!split) return { faults: [{ path: ['type'], message: whyNotRun(type) }] };

  const takes: AssertionEntry = ASSERTIONS[split.base];
  const faults = faultsOfForm(assertion, takes);
  const value = fillValue(givenValue(assertion), vars, takes.value === 'json', (message) =>
    faults.push({ path: ['value'], message: `${type}: ${message}` }),
  );
  if (faults.length > 0) return { faults };

  const rule = RULES[split.base];
  const parsed = (typeof rule === 'function' ? rule(vars) : rule).safeParse({ value, threshold });
  return parsed.success
    ? { test: parsed.data, negated: split.negated }
    : { faults: parsed.error.issues.flatMap((issue) => faultsOfIssue(issue, type)) };
}
