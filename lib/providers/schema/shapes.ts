// The bare shape of a value that meets all of `parts`: its type, and its choices, properties or items.
import { isJsonObject, type JsonSchema, requiredOf } from '@/lib/contracts/json-schema';
import { Inexpressible } from './dialect';

type NarrowChild = (schemas: unknown[]) => JsonSchema;

function enumShape(values: unknown[]): JsonSchema {
  const typeOf = (value: unknown) => (value === null ? 'null' : typeof value);
  const types = [...new Set(values.map(typeOf))];
  if (types.length === 0 || types.includes('object')) throw new Inexpressible();
  // One branch for each type is the form that every API takes.
  const branches = types.map((type) =>
    type === 'null' ? { type } : { type, enum: values.filter((value) => typeOf(value) === type) },
  );
  return branches.length > 1 ? { anyOf: branches } : { ...branches[0] };
}

function typesOf(parts: JsonSchema[]): unknown[] {
  const lists = parts
    .filter((part) => part.type)
    .map((part) => [part.type, part.nullable === true ? 'null' : []].flat(2));
  const allows = (list: unknown[], type: unknown) =>
    list.includes(type) || (type === 'integer' && list.includes('number'));
  return [...new Set(lists.flat())].filter((type) => lists.every((list) => allows(list, type)));
}

function objectShape(parts: JsonSchema[], narrow: NarrowChild): JsonSchema {
  const declared = new Map<string, unknown[]>();
  for (const { properties } of parts) {
    for (const [name, schema] of Object.entries(isJsonObject(properties) ? properties : {})) {
      declared.set(name, [...(declared.get(name) ?? []), schema]);
    }
  }
  const required = [...new Set(parts.flatMap(requiredOf))];
  const invitesOthers = parts.some(
    (part) => part.additionalProperties || part.patternProperties || part.unevaluatedProperties,
  );
  const isFreeForm = declared.size === 0 && !parts.some((part) => part.additionalProperties === false);
  if (invitesOthers || isFreeForm || required.some((name) => !declared.has(name))) throw new Inexpressible();

  const properties = Object.fromEntries([...declared].map(([name, schemas]) => [name, narrow(schemas)]));
  return { properties, required, additionalProperties: false };
}

function arrayShape(parts: JsonSchema[], narrow: NarrowChild): JsonSchema {
  if (parts.some((part) => part.prefixItems || Array.isArray(part.items))) throw new Inexpressible();
  return { items: narrow(parts.flatMap((part) => part.items ?? [])) };
}

export function shapeOf(parts: JsonSchema[], narrow: NarrowChild): JsonSchema {
  const constant = parts.find((part) => 'const' in part);
  const choices = constant ? [constant.const] : parts.map((part) => part.enum).find(Array.isArray);
  if (choices) return enumShape(choices);

  const types = typesOf(parts);
  if (types.length === 0) throw new Inexpressible();
  return {
    type: types.length > 1 ? types : types[0],
    ...(types.includes('object') && objectShape(parts, narrow)),
    ...(types.includes('array') && arrayShape(parts, narrow)),
  };
}
