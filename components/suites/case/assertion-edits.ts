import { withMember } from '@/components/code/json-values';
import { isJsonObject, type JsonObject } from '@/lib/contracts/json-schema';
import {
  ASSERTIONS,
  type AssertionEntry,
  type AssertionType,
  splitType,
} from '@/lib/suites/assertions/catalog';
import type { Assertion } from '@/lib/suites/assertions/compile-assertion';
import { refuseOverflow } from '@/lib/text/refuse-overflow';

/** Text that is JSON means that JSON. Any other means itself. */
export function readLoosely(text: string): unknown {
  try {
    return JSON.parse(text, refuseOverflow);
  } catch {
    return text;
  }
}

/** The text that `readLoosely` reads as this value. */
export function writeLoosely(value: unknown): string {
  const isPlain = typeof value === 'string' && /^.+$/.test(value) && readLoosely(value) === value;
  return isPlain ? value : (JSON.stringify(value) ?? '');
}

/** A value's named parts. They may have been given as JSON text, and a word count as one number. */
export function partsOf(value: unknown): JsonObject | null {
  const read = typeof value === 'string' ? readLoosely(value) : (value ?? {});
  if (typeof read === 'number') return { min: read, max: read };
  return isJsonObject(read) ? read : null;
}

/** The assertion as another type, with whatever still makes sense there. */
export function retype(assertion: Assertion, base: AssertionType, negated: boolean): Assertion {
  const type = negated ? `not-${base}` : base;
  const from = splitType(assertion.type)?.base;
  if (from === base) return { ...assertion, type };

  const takes: AssertionEntry = ASSERTIONS[base];
  const next: Assertion = { type, metric: assertion.metric };
  if (from && ASSERTIONS[from].value === takes.value) {
    next.value =
      takes.value === 'json' ? withMember({}, 'path', partsOf(assertion.value)?.path) : assertion.value;
  }
  if (takes.value === 'status') next.value = 'ok';
  if (takes.threshold === 'required') next.threshold = takes.example.threshold;
  return next;
}
