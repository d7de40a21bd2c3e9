import { Ajv2020, type ErrorObject } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import type { Problem } from '@/lib/errors/app-error';
import type { JsonSchema } from './json-schema';
import { linearRegExp } from './linear-regexp';

/** Lists what is wrong with a value; nothing when it conforms. Paths are JSON Pointers. */
export type Validator = (value: unknown) => Problem[];

const MAX_CACHED = 500;
const cache = new Map<string, Validator>();

function toProblem({ keyword, instancePath, params, message }: ErrorObject): Problem {
  if (keyword === 'required')
    return { path: `${instancePath}/${params.missingProperty}`, message: 'Is required.' };
  if (keyword === 'additionalProperties') {
    return { path: `${instancePath}/${params.additionalProperty}`, message: 'Is not allowed.' };
  }
  return { path: instancePath, message: `${message?.replace(/^must/, 'Must')}.` };
}

export function validatorFor(schema: JsonSchema): Validator {
  const key = JSON.stringify(schema);
  let validator = cache.get(key);
  if (!validator) {
    const regExp = Object.assign((pattern: string) => linearRegExp(pattern), { code: 'linearRegExp' });
    const ajv = new Ajv2020({ allErrors: true, strict: false, code: { regExp } });
    addFormats(ajv);
    const check = ajv.compile(schema);
    validator = (value) => (check(value) ? [] : (check.errors ?? []).map(toProblem));
    if (cache.size >= MAX_CACHED) cache.clear();
    cache.set(key, validator);
  }
  return validator;
}
