import type { Rules } from '../read/rules';
import { fieldsOnlyIn } from './field-changes';
import { findGaps } from './find-gaps';
import { createMeter } from './meter';

/** `phrase` follows the name of what is at `path`. */
export interface Difference {
  breaks: boolean;
  path: string;
  phrase: string;
}

function within(path: string, fields: Set<string>): boolean {
  return fields.has(path) || (path !== '' && within(path.slice(0, path.lastIndexOf('/')), fields));
}

function differences(side: 'input' | 'output', before: Rules, after: Rules): Difference[] {
  const meter = createMeter();
  const removed = new Set(fieldsOnlyIn(before, after, meter));
  const added = new Set(fieldsOnlyIn(after, before, meter));
  const gained = findGaps(before, after, false, meter).map(({ path, gained }) => ({ path, phrase: gained }));
  const lost = (lenient: boolean) =>
    findGaps(after, before, lenient, meter).map(({ path, lost }) => ({ path, phrase: lost }));

  // Callers are hurt by a new demand on the input, and consumers by a lost guarantee about the output.
  const breaking = (side === 'input' ? gained : lost(true)).filter(({ path }) => !within(path, removed));
  const explained = new Set(breaking.map(({ path }) => path));
  const harmless = [...gained, ...lost(false)].filter(
    ({ path }) => !within(path, added) && !within(path, removed) && !explained.has(path),
  );
  return [
    ...[...removed].map((path) => ({ breaks: true, path, phrase: 'was removed' })),
    ...breaking.map(({ path, phrase }) => ({
      breaks: true,
      path,
      phrase: added.has(path) ? phrase.replace(/^is now required/, 'is new and required') : phrase,
    })),
    ...[...added]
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
  try {
    return differences(side, before, after);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
