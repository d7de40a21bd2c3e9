import type { JsonObject } from '@/lib/contracts/json-schema';

/** A value as a template renders it. */
export const asText = (value: unknown) => (typeof value === 'string' ? value : JSON.stringify(value));

/** Sets a member in its place, or leaves it out when `value` is undefined. */
export function withMember(object: JsonObject, name: string, value: unknown): JsonObject {
  return Object.fromEntries(Object.entries({ ...object, [name]: value }).filter(([, v]) => v !== undefined));
}
