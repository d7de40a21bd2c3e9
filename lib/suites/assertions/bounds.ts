import { z } from 'zod';
import { CANNOT_FAIL } from './values';

export interface Bounds {
  min?: number;
  max?: number;
}

const COUNT = 'Use a whole number, 0 or more.';
export const count = z.int(COUNT).min(0, COUNT);

/** Refuses bounds that every value meets, or none. `floor` is the least that the measure can be. */
export const soundBounds =
  (floor: number) =>
  ({ min = floor, max = Infinity }: Bounds, context: z.RefinementCtx) => {
    if (min > max) context.addIssue({ code: 'custom', message: 'The min is above the max. Swap them.' });
    if (min <= floor && max === Infinity) {
      context.addIssue({
        code: 'custom',
        message: `The range has no bound, ${CANNOT_FAIL}. Set min or max.`,
      });
    }
  };

export const isWithin = (value: number, { min = -Infinity, max = Infinity }: Bounds) =>
  value >= min && value <= max;

export function describeBounds({ min, max }: Bounds): string {
  if (min === undefined) return `at most ${max}`;
  if (max === undefined) return `at least ${min}`;
  return min === max ? `exactly ${min}` : `from ${min} to ${max}`;
}
