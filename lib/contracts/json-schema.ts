export type JsonObject = Record<string, unknown>;

/** A JSON Schema document. Key order matters: it is the order in which a model writes its answer. */
export type JsonSchema = JsonObject;

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
