import { isJsonObject, type JsonObject } from '@/lib/contracts/json-schema';
import type { Envelope } from '@/lib/engine/envelope';
import type { PromptId } from '@/lib/library/reference';
import { EXPECTABLE_STATUSES } from '@/lib/suites/assertions/catalog';
import type { Assertion } from '@/lib/suites/assertions/compile-assertion';
import { plainTextOf } from './result-text';

const MAX_FIELDS = 4;

/** One word, as a category or an id is. Longer text is worded differently on every run. */
const LABEL = /^[\p{L}\p{N}_-]{1,30}$/u;

/** The prompt in an envelope's `ref`, which is `a/prod/b/1.0.0` for a release and `a/b 1.0.0 (draft)` for a draft. */
export function promptOf(ref: string | null): PromptId | null {
  const [, agent, variant] = /^([^/]+)\/(?:[^/ ]+\/)?([^/ ]+)/.exec(ref ?? '') ?? [];
  return agent && variant ? { agent, variant } : null;
}

function ofText(text: string): Assertion[] {
  if (LABEL.test(text.trim())) return [{ type: 'icontains', value: text.trim() }];
  const words = text.split(/\s+/).length;
  return [{ type: 'not-is-refusal' }, { type: 'word-count', value: { max: Math.max(20, words * 2) } }];
}

function ofFields(fields: JsonObject): Assertion[] {
  return Object.entries(fields)
    .filter(([name]) => /^[A-Za-z_]\w*$/.test(name))
    .flatMap(([name, value]): Assertion[] => {
      const path = `$.${name}`;
      if (Array.isArray(value) && value.length > 0) return [{ type: 'path-length', value: { path, min: 1 } }];
      const isSteady = typeof value === 'string' ? LABEL.test(value) : typeof value !== 'object';
      return isSteady ? [{ type: 'path-equals', value: { path, equals: value } }] : [];
    })
    .slice(0, MAX_FIELDS);
}

/** Assertions that this answer meets, and that another good answer is likely to meet too. */
export function suggestAssertions({ status, result }: Pick<Envelope, 'status' | 'result'>): Assertion[] {
  // A provider's failure is nothing to expect.
  const expected = EXPECTABLE_STATUSES.find((each) => each === status && each !== 'invalid_output') ?? 'ok';
  const text = plainTextOf(result);
  const suggested = text === null ? ofFields(isJsonObject(result) ? result : {}) : ofText(text);
  return suggested.length > 0 ? suggested : [{ type: 'status', value: expected }];
}
