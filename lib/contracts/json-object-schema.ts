import { z } from 'zod';
import { isJsonObject, type JsonObject } from './json-schema';

/** Unlike `z.record`, hands the object on untouched, so that a key named `__proto__` is not dropped. */
export const jsonObjectSchema = z
  .custom<JsonObject>(isJsonObject, 'Use a JSON object.')
  .meta({ type: 'object', additionalProperties: true });
