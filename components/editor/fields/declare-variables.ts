import { isJsonObject, type JsonSchema, requiredOf } from '@/lib/contracts/json-schema';

/** Adds each name as required text, and keeps all that the schema already says. */
export function declareVariables(schema: JsonSchema, names: string[]): JsonSchema {
  const declared = isJsonObject(schema.properties) ? schema.properties : {};
  return {
    type: 'object',
    ...schema,
    properties: { ...declared, ...Object.fromEntries(names.map((name) => [name, { type: 'string' }])) },
    required: [...new Set([...requiredOf(schema), ...names])],
  };
}
