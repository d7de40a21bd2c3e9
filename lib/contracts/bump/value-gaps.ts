import { countCharacters } from '@/lib/text/count';
import { canonicalJson, isMultipleOf } from '../json-values';
import { allowsKind, type Kind, kindOf, type Outline, typeNames } from '../read/outline';
import { NOTHING } from '../read/rules';
import { clip, eitherType, eitherValue, LIMITS, type Limit } from '../wording';
import { demand, excess, type Gap, type Place } from './gap';

const NUMBERS: Kind[] = ['integer', 'fraction'];

/** The kinds that each measure applies to, how to take it, and its limits from below and from above. */
const MEASURES: [Kind[], (value: never) => number, Limit[], Limit[]][] = [
  [NUMBERS, (value: number) => value, ['minimum', 'exclusiveMinimum'], ['maximum', 'exclusiveMaximum']],
  [['string'], countCharacters, ['minLength'], ['maxLength']],
  [['array'], (value: unknown[]) => value.length, ['minItems'], ['maxItems']],
  [['object'], (value: object) => Object.keys(value).length, ['minProperties'], ['maxProperties']],
];

const mayBe = ({ kinds }: Outline, wanted: Kind[]) => wanted.some((kind) => kinds.includes(kind));
const valuesOf = ({ values }: Outline, kinds: Kind[]) =>
  values?.filter((value) => kinds.includes(kindOf(value)));

/** A limit from below, or one from above with its sign turned so that the two compare alike. */
interface Floor {
  at: number;
  exclusive: boolean;
}

function floorOf(keyword: Limit, limit: number, sign: number, whole: boolean): Floor {
  const [at, exclusive] = [sign * limit, keyword.startsWith('exclusive')];
  if (!whole || Math.abs(at) >= Number.MAX_SAFE_INTEGER) return { at, exclusive };
  return { at: exclusive ? Math.floor(at) + 1 : Math.ceil(at), exclusive: false };
}

const clears = (given: Floor, wanted: Floor) =>
  given.at > wanted.at || (given.at === wanted.at && (given.exclusive || !wanted.exclusive));

function limitGaps({ given, wanted, path }: Place): Gap[] {
  const gaps: Gap[] = [];
  for (const [kinds, measure, below, above] of MEASURES.filter(([kinds]) => mayBe(given, kinds))) {
    const whole = kinds !== NUMBERS || !given.kinds.includes('fraction');
    for (const keyword of [...below, ...above]) {
      const limit = wanted[keyword];
      if (limit === undefined || (limit === 0 && kinds !== NUMBERS && below.includes(keyword))) continue;
      const [side, sign] = below.includes(keyword) ? [below, 1] : [above, -1];
      const floor = floorOf(keyword, limit, sign, whole);
      const stated = given.parts.some((part) =>
        side.some((own) => part[own] !== undefined && clears(floorOf(own, part[own], sign, whole), floor)),
      );
      const listed = valuesOf(given, kinds)?.every((value) =>
        clears({ at: sign * measure(value as never), exclusive: false }, floor),
      );
      if (!stated && !listed) gaps.push(demand(path, LIMITS[keyword](limit)));
    }
  }
  return gaps;
}

function isAlwaysMultiple(given: Outline, divisor: number): boolean {
  const steps = given.parts.flatMap(({ multipleOf }) => multipleOf ?? []);
  if (!given.kinds.includes('fraction')) steps.push(1);
  const divides = (number: unknown) => isMultipleOf(number as number, divisor);
  return steps.some(divides) || Boolean(valuesOf(given, NUMBERS)?.every(divides));
}

function enumAndTypeGaps({ given, wanted, path }: Place): Gap[] {
  if (wanted === NOTHING) return [excess(path, 'be present')];
  if (wanted.enum) {
    const allowed = new Set(wanted.enum.map(canonicalJson));
    const extra = given.values?.filter((value) => !allowed.has(canonicalJson(value)));
    if (!extra) return [demand(path, `be ${eitherValue(wanted.enum) || 'absent'}`)];
    if (extra.length > 0) return [excess(path, `be ${eitherValue(extra)}`)];
  }
  const extra = given.kinds.filter((kind) => !allowsKind(wanted, kind));
  if (extra.length === 0) return [];
  const isFew = typeNames(extra).length <= 2 && !(extra.includes('fraction') && !extra.includes('integer'));
  return [
    isFew
      ? excess(path, `be ${eitherType(typeNames(extra))}`)
      : demand(path, `be ${eitherType(wanted.type ?? [])}`),
  ];
}

/** The gaps in the keywords that have no subschemas and name no fields. */
export function valueGaps(place: Place): Gap[] {
  const { given, wanted, path } = place;
  const { multipleOf, pattern, format, uniqueItems } = wanted;
  const unstated = (keyword: 'pattern' | 'format' | 'uniqueItems', kinds: Kind[]) =>
    mayBe(given, kinds) && !given.parts.some((part) => part[keyword] === wanted[keyword]);

  const demands = [
    multipleOf &&
      mayBe(given, NUMBERS) &&
      !isAlwaysMultiple(given, multipleOf) &&
      `be a multiple of ${multipleOf}`,
    pattern && unstated('pattern', ['string']) && `match the pattern ${clip(pattern)}`,
    format && unstated('format', ['string', ...NUMBERS]) && `have the format "${clip(format)}"`,
    uniqueItems && unstated('uniqueItems', ['array']) && 'have distinct items',
  ];
  return [
    ...enumAndTypeGaps(place),
    ...limitGaps(place),
    ...demands.flatMap((phrase) => (phrase ? demand(path, phrase) : [])),
  ];
}
