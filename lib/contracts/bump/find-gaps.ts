import { pointerTo } from '../json-values';
import { type Outline, outlineOf, partsOf } from '../read/outline';
import { type Rules, throughReferences } from '../read/rules';
import type { Gap, Place } from './gap';
import { logicGaps } from './logic-gaps';
import { memberGaps } from './member-gaps';
import type { Meter } from './meter';
import { sameRules } from './same-rules';
import { valueGaps } from './value-gaps';

const CHOICES = ['anyOf', 'oneOf'] as const;

/** One list of schemas for each alternative of the first choice among `parts`, if there is a choice. */
function splitChoice(parts: Rules[]): Rules[][] | undefined {
  for (const keyword of CHOICES) {
    const chooser = parts.find((part) => part[keyword]);
    if (!chooser) continue;
    const { [keyword]: branches = [], ...rest } = chooser;
    return branches.map((branch) => [...parts.map((part) => (part === chooser ? rest : part)), branch]);
  }
  return undefined;
}

/** What `wanted` demands that `given` does not guarantee. With no gaps, every value of `given` is one of `wanted`. */
export function findGaps(given: Rules, wanted: Rules, lenient: boolean, meter: Meter): Gap[] {
  const same: Place['same'] = (a, b) => sameRules(a, b, meter);
  const inProgress: [Rules[], Rules][] = [];
  // A part's references are followed once, so that a choice that has been split does not come back.
  const flat = new Map<Rules, Rules>();
  function flatten(part: Rules): Rules {
    const { $ref, allOf, ...own } = part;
    if (($ref || allOf) && !flat.has(part)) flat.set(part, own);
    return flat.get(part) ?? part;
  }

  function measure(schemas: Rules[]): Outline {
    const outline = outlineOf(schemas);
    meter(outline.parts);
    return outline;
  }

  function compareInside(known: Rules[], inner: Rules, path: string): Gap[] {
    const [schemas, rules] = [known.map(throughReferences), throughReferences(inner)];
    // In a recursive schema the question comes up again for a smaller value, where induction answers it.
    const asked = inProgress.some(
      ([earlier, then]) => then === rules && earlier.every((part) => schemas.includes(part)),
    );
    if (asked) return [];
    inProgress.push([schemas, rules]);
    const gaps = compare(schemas, rules, path);
    inProgress.pop();
    return gaps;
  }

  function withoutSharedChoices(demands: Rules, parts: Rules[]): Rules {
    const open = { ...demands };
    for (const keyword of CHOICES) {
      const choice = demands[keyword];
      if (choice && parts.some((part) => part[keyword] && same({ anyOf: part[keyword] }, { anyOf: choice })))
        delete open[keyword];
    }
    return open;
  }

  function compare(schemas: Rules[], rules: Rules, path: string): Gap[] {
    const outline = measure(partsOf(schemas).map(flatten));
    const { parts, kinds } = outline;
    if (kinds.length === 0) return [];

    return partsOf([rules])
      .map(flatten)
      .filter((demands) => Object.keys(demands).length > 0 && !parts.some((part) => same(part, demands)))
      .flatMap((demands) => {
        const open = demands.anyOf || demands.oneOf ? withoutSharedChoices(demands, parts) : demands;
        const cases = splitChoice(parts);
        if (cases) return cases.flatMap((each) => compare(each, open, path));
        meter([...parts, open]);
        const place: Place = {
          given: outline,
          wanted: open,
          path,
          lenient,
          same,
          outlineOf: measure,
          here: (known, inner) => compare(known, inner, path),
          inside: (key, known, inner) => compareInside(known, inner, pointerTo(path, key)),
        };
        return [...valueGaps(place), ...memberGaps(place), ...logicGaps(place)];
      });
  }

  return compareInside([given], wanted, '');
}
