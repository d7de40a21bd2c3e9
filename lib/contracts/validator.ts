import { AppError, invalid, type Problem } from '@/lib/errors/app-error';
import { admitSchema } from './admit-schema';
import type { JsonSchema } from './json-schema';
import { compileRules } from './validate/compile-rules';
import { capProblems } from './wording';

/** Lists what is wrong with a value; nothing when it conforms. Paths are JSON Pointers. */
export type Validator = (value: unknown) => Problem[];

const MAX_CACHED = 200;
const cache = new Map<string, Validator>();

function compiledFor(schema: JsonSchema): Validator {
  const key = JSON.stringify(schema);
  let compiled = cache.get(key);
  if (!compiled) {
    const { rules, patterns, problems } = admitSchema(schema);
    if (problems.length > 0) throw invalid(problems);
    compiled = compileRules(rules, patterns);
    if (cache.size >= MAX_CACHED) cache.clear();
    cache.set(key, compiled);
  }
  return compiled;
}

/** A verdict, or a `too_large` error where reaching one would stall the server. */
export function judgeValue(schema: JsonSchema, value: unknown): { valid: boolean; errors: Problem[] } {
  const errors = capProblems(compiledFor(schema)(value));
  return { valid: errors.length === 0, errors };
}

/** For guarding inputs and outputs: a value that is too large to judge does not pass, and its problem says why. */
export function validatorFor(schema: JsonSchema): Validator {
  const compiled = compiledFor(schema);
  return (value) => {
    try {
      return capProblems(compiled(value));
    } catch (error) {
      if (error instanceof AppError) return [{ path: '', message: error.message }];
      throw error;
    }
  };
}
