import { pointerTo } from '../json-values';
import { fieldNames, fieldOf } from '../read/outline';
import { NOTHING, type Rules } from '../read/rules';
import { clip } from '../wording';
import { excess, type Gap, type Place, unproven } from './gap';

/** In a path, stands for every item of a list or every undeclared field. */
export const EACH = '*';

function under<Held>(record: Record<string, Held> | undefined, key: string): Held[] {
  return record && Object.hasOwn(record, key) ? [record[key] as Held] : [];
}

function requirementGaps({ given: { parts }, wanted, path, here, outlineOf }: Place): Gap[] {
  const required = new Set(parts.flatMap((part) => part.required ?? []));
  const canOccur = (name: string) => outlineOf(fieldOf(parts, name)).kinds.length > 0;
  const missing = (name: string, when = ''): Gap => ({
    path: pointerTo(path, name),
    gained: `is now required${when}`,
    lost: `is no longer required${when}`,
  });

  const gaps = (wanted.required ?? []).filter((name) => !required.has(name)).map((name) => missing(name));
  for (const [trigger, names] of Object.entries(wanted.dependentRequired ?? {})) {
    const implied = new Set([
      trigger,
      ...parts.flatMap((part) => under(part.dependentRequired, trigger).flat()),
    ]);
    const absent = canOccur(trigger) ? names.filter((name) => !required.has(name) && !implied.has(name)) : [];
    gaps.push(...absent.map((name) => missing(name, ` when "${clip(trigger)}" is present`)));
  }
  for (const [trigger, rules] of Object.entries(wanted.dependentSchemas ?? {})) {
    const known = [...parts, ...parts.flatMap((part) => under(part.dependentSchemas, trigger))];
    if (canOccur(trigger) && here(known, rules).length > 0) gaps.push(unproven(path, 'dependentSchemas'));
  }
  return gaps;
}

/** The schemas that are certain to apply to a field that is not declared and matches none of `patterns`. */
function undeclared(parts: Rules[], patterns: string[]): Rules[] {
  return parts.flatMap(({ patternProperties = {}, additionalProperties = [] }) =>
    Object.keys(patternProperties).every((pattern) => patterns.includes(pattern)) ? additionalProperties : [],
  );
}

function fieldGaps({ given: { parts }, wanted, path, lenient, inside }: Place): Gap[] {
  const { properties = {}, patternProperties = {}, additionalProperties: others, propertyNames } = wanted;
  const names = fieldNames(parts);
  const declared = (name: string, rules: Rules) => inside(name, fieldOf(parts, name), rules);
  const gaps = Object.entries(properties).flatMap(([name, rules]) => declared(name, rules));

  for (const [pattern, rules] of Object.entries(patternProperties)) {
    const matching = parts.flatMap((part) => under(part.patternProperties, pattern));
    const anyField = () => [
      ...names.flatMap((name) => declared(name, rules)),
      ...inside(EACH, undeclared(parts, []), rules),
    ];
    if (matching.length > 0) gaps.push(...inside(EACH, matching, rules));
    else if (anyField().length > 0) gaps.push(unproven(path, 'patternProperties'));
  }

  if (others && !(lenient && others === NOTHING)) {
    const rest = inside(EACH, undeclared(parts, Object.keys(patternProperties)), others);
    gaps.push(
      ...names.filter((name) => !Object.hasOwn(properties, name)).flatMap((name) => declared(name, others)),
      ...(others === NOTHING && rest.length > 0 ? [excess(path, 'have fields that are not declared')] : rest),
    );
  }

  const givenNames = [{ type: ['string'] }, ...parts.flatMap((part) => part.propertyNames ?? [])];
  if (propertyNames && inside(EACH, givenNames, propertyNames).length > 0)
    gaps.push(unproven(path, 'propertyNames'));
  return gaps;
}

function itemGaps({ given: { parts }, wanted, inside }: Place): Gap[] {
  const itemOf = ({ prefixItems, items }: Rules, index: number) => prefixItems?.[index] ?? items;
  const listed = Math.max(...[wanted, ...parts].map(({ prefixItems }) => prefixItems?.length ?? 0));
  const most = Math.min(...parts.map(({ maxItems }) => maxItems ?? Number.POSITIVE_INFINITY));
  // Past the listed positions every item has the same schemas, so one more stands for them all.
  return Array.from({ length: Math.min(listed + 1, most) }, (_, index) => {
    const rules = itemOf(wanted, index);
    const given = parts.flatMap((part) => itemOf(part, index) ?? []);
    return rules ? inside(index < listed ? index : EACH, given, rules) : [];
  }).flat();
}

/** The gaps in the fields of an object and the items of a list. */
export function memberGaps(place: Place): Gap[] {
  const { kinds } = place.given;
  return [
    ...(kinds.includes('object') ? [...requirementGaps(place), ...fieldGaps(place)] : []),
    ...(kinds.includes('array') ? itemGaps(place) : []),
  ];
}
