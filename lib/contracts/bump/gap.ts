import type { Outline } from '../read/outline';
import type { Rules } from '../read/rules';

/**
 * A demand of one schema that another is not shown to meet. Both wordings follow a field's name: `gained`
 * for when the demand is the newer schema's, and `lost` for when it is the older one's.
 */
export interface Gap {
  path: string;
  gained: string;
  lost: string;
}

/** A comparison at one place in a value: is all that `given` allows also allowed by `wanted`? */
export interface Place {
  given: Outline;
  wanted: Rules;
  path: string;
  /** Whether `"additionalProperties": false` is waived, as it is by a consumer that ignores unknown fields. */
  lenient: boolean;
  /** Compares other schemas for the same value. */
  here(given: Rules[], wanted: Rules): Gap[];
  /** Compares schemas for a field or an item. */
  inside(key: string | number, given: Rules[], wanted: Rules): Gap[];
  outlineOf(schemas: Rules[]): Outline;
  same(a: Rules | undefined, b: Rules | undefined): boolean;
}

export function demand(path: string, phrase: string): Gap {
  return { path, gained: `now has to ${phrase}`, lost: `no longer has to ${phrase}` };
}

/** Something that only the other schema allows. */
export function excess(path: string, phrase: string): Gap {
  return { path, gained: `can no longer ${phrase}`, lost: `can now ${phrase}` };
}

export function unproven(path: string, keyword: string): Gap {
  const phrase = `changed in its "${keyword}" rule, and compatibility cannot be shown`;
  return { path, gained: phrase, lost: phrase };
}
