import type { Rules } from '../read/rules';
import { fieldsOnlyIn } from './field-changes';
import { findGaps, type Step } from './find-gaps';

const MAX_STEPS = 200_000;

/** `phrase` follows the name of what is at `path`. */
export interface Difference {
  breaks: boolean;
  path: string;
  phrase: string;
}

const within = (path: string, fields: string[]) => fields.some((field) => `${path}/`.startsWith(`${field}/`));

function differences(side: 'input' | 'output', before: Rules, after: Rules, step: Step): Difference[] {
  const removed = fieldsOnlyIn(before, after, step);
  const added = fieldsOnlyIn(after, before, step);
  const gained = findGaps(before, after, false, step).map(({ path, gained }) => ({ path, phrase: gained }));
  const lost = (lenient: boolean) =>
    findGaps(after, before, lenient, step).map(({ path, lost }) => ({ path, phrase: lost }));

  // Callers are hurt by a new demand on the input, and consumers by a lost guarantee about the output.
  const breaking = (side === 'input' ? gained : lost(true)).filter(({ path }) => !within(path, removed));
  const explained = new Set(breaking.map(({ path }) => path));
  const harmless = [...gained, ...lost(false)].filter(
    ({ path }) => !within(path, [...added, ...removed]) && !explained.has(path),
  );
  return [
    ...removed.map((path) => ({ breaks: true, path, phrase: 'was removed' })),
    ...breaking.map(({ path, phrase }) => ({
      breaks: true,
      path,
      phrase: added.includes(path) ? phrase.replace(/^is now required/, 'is new and required') : phrase,
    })),
    ...added
      .filter((path) => !explained.has(path))
      .map((path) => ({ breaks: false, path, phrase: 'is new' })),
    ...harmless.map(({ path, phrase }) => ({
      breaks: false,
      path,
      phrase: phrase.replace('and compatibility cannot be shown', 'in a way that is compatible'),
    })),
  ];
}

/** How one side of a contract changed. Undefined when the schemas are too intricate to compare in good time. */
export function compareSide(side: 'input' | 'output', before: Rules, after: Rules): Difference[] | undefined {
  let left = MAX_STEPS;
  try {
    return differences(side, before, after, (count = 1) => {
      left -= count;
      if (left < 0) throw new RangeError('Too many steps');
    });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
