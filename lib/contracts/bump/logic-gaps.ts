import { fieldOf, type Kind, typeNames } from '../read/outline';
import type { Rules } from '../read/rules';
import { eitherType, eitherValue } from '../wording';
import { excess, type Gap, type Place, unproven } from './gap';

const isEmpty = ({ outlineOf }: Place, schemas: Rules[]) => outlineOf(schemas).kinds.length === 0;

/** True when plainly no value meets all the schemas: by type, by listed values, or by a required field's. */
function areDisjoint(place: Place, schemas: Rules[]): boolean {
  const { parts, kinds } = place.outlineOf(schemas);
  const required = parts.flatMap((part) => part.required ?? []);
  return kinds.every(
    (kind) => kind === 'object' && required.some((name) => isEmpty(place, fieldOf(parts, name))),
  );
}

const ofKind = (kind: Kind): Rules => ({ type: typeNames([kind]) });

function choiceGaps(place: Place, keyword: 'anyOf' | 'oneOf'): Gap[] {
  const { given, wanted, path, lenient, here } = place;
  const branches = wanted[keyword];
  if (!branches) return [];
  const cases = given.values?.map((value): Rules => ({ enum: [value] })) ?? given.kinds.map(ofKind);
  // Each case may be covered by another alternative, as ["string", "null"] is by one for each.
  return cases.flatMap((narrowing) => {
    const known = [...given.parts, narrowing];
    const candidates = branches.filter((branch) => !areDisjoint(place, [...known, branch]));
    if (candidates.length === 0) {
      const isNewKind = branches.every((branch) => isEmpty(place, [...known, branch]));
      const what = narrowing.enum ? eitherValue(narrowing.enum) : eitherType(narrowing.type ?? []);
      return excess(path, isNewKind ? `be ${what}` : 'take the form of one more alternative');
    }
    if (keyword === 'oneOf' && !lenient && candidates.length > 1) return unproven(path, keyword);
    const [fewest = []] = candidates.map((branch) => here(known, branch)).sort((a, b) => a.length - b.length);
    return fewest;
  });
}

function conditionGaps(place: Place): Gap[] {
  const { wanted, path, here, same } = place;
  const { parts } = place.given;
  const condition = wanted.if;
  if (!condition) return [];
  const alike = parts.filter((part) => same(part.if, condition));
  const holds = (outcome: 'then' | 'else') => {
    const rules = wanted[outcome];
    const known = [
      ...parts,
      ...alike.flatMap((part) => part[outcome] ?? []),
      ...(outcome === 'then' ? [condition] : []),
    ];
    return !rules || areDisjoint(place, known) || here(known, rules).length === 0;
  };
  return holds('then') && holds('else') ? [] : [unproven(path, 'if')];
}

/** The gaps in alternatives, conditions and negations. Where there is no simple proof, there is a gap. */
export function logicGaps(place: Place): Gap[] {
  const { given, wanted, path, same } = place;
  const { not, contains, minContains = 1, maxContains = Number.POSITIVE_INFINITY } = wanted;
  const excludes = (part: Rules) => same(part.not, not);
  const includes = (part: Rules) =>
    same(part.contains, contains) &&
    (part.minContains ?? 1) >= minContains &&
    (part.maxContains ?? Number.POSITIVE_INFINITY) <= maxContains;

  const gaps = [...choiceGaps(place, 'anyOf'), ...choiceGaps(place, 'oneOf'), ...conditionGaps(place)];
  if (not && !given.parts.some(excludes) && !areDisjoint(place, [...given.parts, not]))
    gaps.push(unproven(path, 'not'));
  if (contains && given.kinds.includes('array') && !given.parts.some(includes))
    gaps.push(unproven(path, 'contains'));
  return gaps;
}
