import { AppError, type Problem } from '@/lib/errors/app-error';
import type { JsonSchema } from './json-schema';
import { pointerTo } from './json-values';
import { type LinearRegExp, linearRegExp } from './linear-regexp';
import { readSchema } from './read/read-schema';
import type { Rules } from './read/rules';
import { isKnownFormat, TEXT_FORMATS } from './validate/formats';
import { capProblems, clip, MAX_PROBLEMS } from './wording';

const MAX_PATTERNS_COST = 30_000;

interface Admission {
  rules: Rules;
  patterns: Map<string, LinearRegExp>;
  /** Each is at a JSON Pointer into the schema. With any, the rules must not be used. */
  problems: Problem[];
}

/** Reads a schema and compiles its patterns. What could lead to a wrong verdict or a stall is a problem. */
export function admitSchema(schema: JsonSchema): Admission {
  const { rules, subschemas, problems } = readSchema(schema);
  const patterns = new Map<string, LinearRegExp>();
  let room = MAX_PATTERNS_COST;

  function admitPattern(pattern: string, path: string): void {
    if (patterns.has(pattern) || room < 0 || problems.length > MAX_PROBLEMS) return;
    const refuse = (why: string) => problems.push({ path, message: `The pattern ${clip(pattern)} ${why}` });
    try {
      const compiled = linearRegExp(pattern);
      patterns.set(pattern, compiled);
      room -= compiled.cost;
      if (room < 0) refuse('makes the patterns of this schema too large to run. Use fewer or simpler ones.');
    } catch (error) {
      if (!(error instanceof AppError)) throw error;
      refuse(error.message);
    }
  }

  for (const [at, subschema] of subschemas) {
    const { pattern, patternProperties = {}, format } = subschema;
    if (pattern !== undefined) admitPattern(pattern, `${at}/pattern`);
    for (const key of Object.keys(patternProperties))
      admitPattern(key, pointerTo(`${at}/patternProperties`, key));
    if (format !== undefined && !isKnownFormat(subschema)) {
      problems.push({
        path: `${at}/format`,
        message: `The format "${clip(format)}" cannot be checked. Use a "pattern", or one of ${[...TEXT_FORMATS.keys()].join(', ')}.`,
      });
    }
  }
  return { rules, patterns, problems: capProblems(problems) };
}

/** Why a schema cannot be used. Empty when the validator can judge values against it correctly. */
export function schemaProblems(schema: JsonSchema): Problem[] {
  return admitSchema(schema).problems;
}
