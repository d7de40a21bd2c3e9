import type { Limit } from '../wording';

/**
 * A schema reduced to what decides a verdict, in the keywords of 2020-12 whatever its dialect. The validator
 * and the version bump both work from this, so they cannot read a schema differently.
 */
export interface Rules extends Partial<Record<Limit, number>> {
  /** The target itself, so recursive schemas are cyclic. */
  $ref?: Rules;
  type?: string[];
  /** Also stands for `const`. */
  enum?: unknown[];
  multipleOf?: number;
  pattern?: string;
  format?: string;

  prefixItems?: Rules[];
  items?: Rules;
  uniqueItems?: boolean;
  contains?: Rules;
  minContains?: number;
  maxContains?: number;

  properties?: Record<string, Rules>;
  patternProperties?: Record<string, Rules>;
  additionalProperties?: Rules;
  propertyNames?: Rules;
  required?: string[];
  dependentRequired?: Record<string, string[]>;
  dependentSchemas?: Record<string, Rules>;

  allOf?: Rules[];
  anyOf?: Rules[];
  oneOf?: Rules[];
  not?: Rules;
  if?: Rules;
  then?: Rules;
  else?: Rules;
}

/** The schemas `true` and `false`. */
export const ANYTHING: Rules = Object.freeze({});
export const NOTHING: Rules = Object.freeze({ enum: [] });

/** The subschemas that judge the very same value, and not a part of it. */
export function appliedInPlace(rules: Rules): Rules[] {
  const { $ref, allOf, anyOf, oneOf, not, dependentSchemas = {} } = rules;
  return [$ref, allOf, anyOf, oneOf, not, rules.if, rules.then, rules.else, Object.values(dependentSchemas)]
    .flat()
    .filter((inner) => inner !== undefined);
}

/** What a subschema stands for when it is nothing but a reference. */
export function throughReferences(rules: Rules): Rules {
  return rules.$ref && Object.keys(rules).length === 1 ? throughReferences(rules.$ref) : rules;
}
