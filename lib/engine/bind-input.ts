import type { JsonObject } from '@/lib/contracts/json-schema';
import { validatorFor } from '@/lib/contracts/validator';
import { invalid } from '@/lib/errors/app-error';
import { binderOf, type Templates } from '@/lib/library/render';

/** Checks an input against a version, its input schema included, and gives a value for each variable. */
export function bindInput(version: Templates, input: JsonObject, supplied: JsonObject = {}): JsonObject {
  const values = binderOf(version)(input, supplied);
  const faults = version.input_schema ? validatorFor(version.input_schema)(input) : [];
  if (faults.length > 0) throw invalid(faults.map(({ path, message }) => ({ path: path.slice(1), message })));
  return values;
}
