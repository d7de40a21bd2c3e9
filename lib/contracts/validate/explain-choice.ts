import type { Problem } from '@/lib/errors/app-error';
import { pointerTo } from '../json-values';
import { fieldNames, fieldOf, kindOf, type Outline, outlineOf, typeNames } from '../read/outline';
import type { Rules } from '../read/rules';
import { clip, either, eitherType, eitherValue } from '../wording';

interface Alternative extends Outline {
  /** The fields that it fixes to one value, as a tagged union does, by JSON Pointer. */
  tags: Map<string, unknown>;
}

const alternatives = new WeakMap<Rules, Alternative>();

function alternativeOf(branch: Rules): Alternative {
  let alternative = alternatives.get(branch);
  if (!alternative) {
    const outline = outlineOf([branch]);
    const tags = new Map<string, unknown>();
    for (const name of fieldNames(outline.parts)) {
      const fixed = fieldOf(outline.parts, name).find((field) => field.enum?.length === 1);
      if (fixed) tags.set(pointerTo('', name), fixed.enum?.[0]);
    }
    alternative = { ...outline, tags };
    alternatives.set(branch, alternative);
  }
  return alternative;
}

function describeChoices(choices: Outline[]): string {
  const types = typeNames(choices.flatMap(({ kinds, values }) => (values ? [] : kinds)));
  const values = choices.flatMap((choice) => choice.values?.slice(0, 100) ?? []);
  return either([eitherType(types), eitherValue(values)].filter(Boolean));
}

/** Explains a value that fits no alternative by the one that it was evidently meant for, not by all of them. */
export function explainChoice(branches: Rules[], results: Problem[][], value: unknown): Problem[] {
  const all = branches.map((branch, index) => ({ ...alternativeOf(branch), problems: results[index] ?? [] }));
  const ofItsKind = all.filter(({ kinds }) => kinds.includes(kindOf(value)));
  if (ofItsKind.every(({ values }) => values)) {
    const choices = describeChoices(all);
    return [{ path: '', message: choices ? `Must be ${choices}.` : 'Is not allowed.' }];
  }

  const wrongTag = ({ tags, problems }: (typeof all)[number]) =>
    problems.find(({ path }) => tags.has(path))?.path;
  const meant = ofItsKind.filter((each) => wrongTag(each) === undefined);
  const [tag] = ofItsKind.map(wrongTag);
  if (tag && ofItsKind.every((each) => wrongTag(each) === tag)) {
    return [{ path: tag, message: `Must be ${eitherValue(ofItsKind.map(({ tags }) => tags.get(tag)))}.` }];
  }
  if (meant[0] && meant.length === 1) return meant[0].problems;

  const ways = (meant.length > 0 ? meant : ofItsKind)
    .slice(0, 4)
    .flatMap(({ problems }) => problems.slice(0, 1))
    .map(({ path, message }, index) => `(${index + 1}) ${clip(path ? `${path}: ${message}` : message, 160)}`);
  return [{ path: '', message: `Fits none of the alternatives. ${ways.join(' ')}` }];
}
