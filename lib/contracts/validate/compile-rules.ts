import { Ajv2020, type ErrorObject, type ValidateFunction } from 'ajv/dist/2020.js';
import type { Problem } from '@/lib/errors/app-error';
import { isJsonObject, type JsonSchema } from '../json-schema';
import type { LinearRegExp } from '../linear-regexp';
import { ASSERTIONS } from '../read/keywords';
import type { Rules } from '../read/rules';
import { MAX_PROBLEMS } from '../wording';
import { Budget, tooMuchWork } from './budget';
import { describeError } from './describe-error';
import { ownChecks, type Run } from './own-checks';

/** The keyword under which each subschema carries its own checks into Ajv. */
const OWN = 'own';

type OwnCheck = (value: unknown) => Problem[];

/** How many names and subschemas are gone through on each visit. */
function breadthOf(rules: Rules): number {
  const { properties, required, allOf, prefixItems, dependentSchemas, dependentRequired = {} } = rules;
  const lists = [
    properties,
    required,
    allOf,
    prefixItems,
    dependentSchemas,
    ...Object.values(dependentRequired),
  ];
  return lists.reduce((sum: number, list) => sum + Object.keys(list ?? {}).length, 0);
}

function sizeOf(value: unknown): number {
  if (typeof value === 'string') return value.length / 100;
  return isJsonObject(value) ? Object.keys(value).reduce((sum, key) => sum + 1 + sizeOf(key), 0) : 0;
}

function toProblems(errors: ErrorObject[]): Problem[] {
  const problems = new Map<string, Problem>();
  // An `if` error only says that `then` or `else` failed, which their own errors say better.
  for (const error of errors.filter(({ keyword }) => keyword !== 'if')) {
    const found =
      error.keyword === OWN
        ? (error.schema as OwnCheck)(error.data).map(({ path, message }) => ({
            path: error.instancePath + path,
            message,
          }))
        : [describeError(error)];
    for (const problem of found) problems.set(`${problem.path} ${problem.message}`, problem);
    if (problems.size > MAX_PROBLEMS) break;
  }
  return [...problems.values()].slice(0, MAX_PROBLEMS + 1);
}

function getOrSet<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  const value = map.get(key) ?? make();
  map.set(key, value);
  return value;
}

/** Gives a function that lists a value's problems, or throws an `AppError` when it cannot within its budget. */
export function compileRules(
  root: Rules,
  patterns: Map<string, LinearRegExp>,
): (value: unknown) => Problem[] {
  const compiled = new Map<Rules, ValidateFunction>();
  // Judging each part of a value once per subschema is what keeps references from fanning out.
  const verdicts = new Map<Rules, Map<unknown, Problem[]>>();
  const run: Run = {
    budget: new Budget(),
    problemsOf(rules, value) {
      run.budget.spend(1);
      return getOrSet(
        getOrSet(verdicts, rules, () => new Map()),
        value,
        () => {
          const validate = getOrSet(compiled, rules, () => {
            run.budget.checkTime();
            return ajv.compile(forAjv(rules));
          });
          const errors = validate(value) ? [] : (validate.errors ?? []);
          // They hold parts of the value, which must not outlive the request.
          validate.errors = null;
          return toProblems(errors);
        },
      );
    },
  };

  function regExp(pattern: string) {
    const { test, size } = patterns.get(pattern) as LinearRegExp;
    return {
      test(text: string) {
        run.budget.allowMatch(size, text);
        return test(text);
      },
      // Ajv shares compiled patterns by this string.
      toString: () => `/${pattern}/`,
    };
  }

  const ajv = new Ajv2020({
    allErrors: true,
    verbose: true,
    ownProperties: true,
    strict: false,
    meta: false,
    validateSchema: false,
    messages: false,
    code: { optimize: false, regExp: Object.assign(regExp, { code: 'regExp' }) },
    keywords: [
      {
        keyword: OWN,
        errors: false,
        validate: (check: OwnCheck, value: unknown) => check(value).length === 0,
      },
    ],
  });

  // Its record of evaluated fields serves only keywords that we refuse, and can throw on `patternProperties`.
  ajv.opts.unevaluated = false;

  function forAjv(rules: Rules): JsonSchema {
    const { checks, rest } = ownChecks(rules);
    const breadth = breadthOf(rules);
    const own: OwnCheck = (value) => {
      run.budget.spend(1 + breadth + sizeOf(value) + (Array.isArray(value) && rest.items ? value.length : 0));
      return checks.flatMap((check) => check(value, run));
    };
    const keywords = Object.entries(rest).map(([keyword, held]) => {
      const shape = ASSERTIONS.get(keyword);
      if (shape === 'schema') return [keyword, forAjv(held as Rules)];
      if (shape === 'schemas') return [keyword, (held as Rules[]).map(forAjv)];
      if (shape !== 'schemaByName') return [keyword, held];
      return [
        keyword,
        Object.fromEntries(Object.entries(held as object).map(([name, each]) => [name, forAjv(each)])),
      ];
    });
    return { ...Object.fromEntries(keywords), [OWN]: own };
  }

  return (value) => {
    run.budget = new Budget();
    try {
      return run.problemsOf(root, value);
    } catch (error) {
      throw error instanceof RangeError ? tooMuchWork() : error;
    } finally {
      verdicts.clear();
    }
  };
}
