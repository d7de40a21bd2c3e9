import type { Problem } from '@/lib/errors/app-error';
import type { JsonSchema } from './json-schema';
import { validatorFor } from './validator';

/** Why a schema cannot be used. Empty when the validator can judge every value against it. */
export function schemaProblems(schema: JsonSchema): Problem[] {
  try {
    validatorFor(schema);
    return [];
  } catch {
    return [{ path: '', message: 'This is not a JSON Schema that can be checked. Look over its keywords.' }];
  }
}
