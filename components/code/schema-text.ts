import type { JsonSchema } from '@/lib/contracts/json-schema';

/** Keys keep their order, because it is the order in which a model writes its answer. */
export const schemaText = (schema: JsonSchema | null) => (schema ? JSON.stringify(schema, null, 2) : '');
