import type { JsonObject } from '../json-schema';
import { canonicalJson } from '../json-values';
import type { Rules } from './rules';

/** Of two ways to say a thing, keeps one. The subschemas of `keywords` are already rules. */
export function modernize(keywords: JsonObject): Rules {
  const { const: constant, additionalItems, dependencies, ...rules } = keywords;
  if (typeof rules.type === 'string') rules.type = [rules.type];
  if ('const' in keywords) {
    const listed =
      !Array.isArray(rules.enum) || rules.enum.map(canonicalJson).includes(canonicalJson(constant));
    rules.enum = listed ? [constant] : [];
  }
  if (Array.isArray(rules.items)) Object.assign(rules, { prefixItems: rules.items, items: additionalItems });
  if (dependencies) {
    const entries = Object.entries(dependencies);
    rules.dependentRequired = Object.fromEntries(entries.filter(([, needs]) => Array.isArray(needs)));
    rules.dependentSchemas = Object.fromEntries(entries.filter(([, needs]) => !Array.isArray(needs)));
  }
  return Object.fromEntries(Object.entries(rules).filter(([, value]) => value !== undefined));
}
