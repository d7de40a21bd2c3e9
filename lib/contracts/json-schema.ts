export type JsonObject = Record<string, unknown>;

/** A JSON Schema document. Key order matters: it is the order in which a model writes its answer. */
export type JsonSchema = JsonObject;

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The schemas of an object's declared properties, in order. */
export function propertiesOf(schema: JsonSchema | null): Map<string, JsonSchema> {
  const entries = isJsonObject(schema?.properties) ? Object.entries(schema.properties) : [];
  return new Map(entries.map(([name, property]) => [name, isJsonObject(property) ? property : {}]));
}

export function requiredOf(schema: JsonSchema | null): string[] {
  return Array.isArray(schema?.required) ? schema.required.map(String) : [];
}

/** A schema for one string, such as a label from a fixed set, is met by plain text rather than JSON. */
export function describesPlainText(schema: JsonSchema): boolean {
  if (schema.type !== undefined) return schema.type === 'string';
  return Array.isArray(schema.enum) && schema.enum.every((value) => typeof value === 'string');
}
