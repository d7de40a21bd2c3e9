import { isJsonObject, type JsonSchema, propertiesOf, requiredOf } from '@/lib/contracts/json-schema';

function kindOf(schema: JsonSchema): string {
  if (Array.isArray(schema.enum)) return schema.enum.map((value) => JSON.stringify(value)).join(' | ');
  if ('const' in schema) return JSON.stringify(schema.const);
  return schema.type === undefined ? 'value' : [schema.type].flat().join(' | ');
}

const itemsOf = (schema: JsonSchema) => (isJsonObject(schema.items) ? schema.items : null);

/** One line for each field, nested ones included, in the schema's order. */
export function listFields(schema: JsonSchema, prefix = ''): string[] {
  const items = itemsOf(schema);
  if (items) return listFields(items, `${prefix}[]`);
  return [...propertiesOf(schema)].flatMap(([name, property]) => {
    const path = prefix ? `${prefix}.${name}` : name;
    const need = requiredOf(schema).includes(name) ? 'required' : 'optional';
    const description = typeof property.description === 'string' ? `: ${property.description}` : '';
    return [`- ${path} (${kindOf(property)}, ${need})${description}`, ...listFields(property, path)];
  });
}

/** The shape of a conforming value, with a placeholder at each leaf. */
export function skeletonOf(schema: JsonSchema, indent = ''): string {
  const items = itemsOf(schema);
  if (items) return `[${skeletonOf(items, indent)}, ...]`;
  const fields = [...propertiesOf(schema)].map(
    ([name, property]) => `${indent}  ${JSON.stringify(name)}: ${skeletonOf(property, `${indent}  `)}`,
  );
  return fields.length > 0 ? `{\n${fields.join(',\n')}\n${indent}}` : `<${kindOf(schema)}>`;
}

/** How every conforming answer can start. It never ends in white space, which providers refuse. */
export function openingOf(schema: JsonSchema): string {
  if (schema.type === 'array') return '[';
  if (schema.type !== 'object') return '';
  const [first] = propertiesOf(schema).keys();
  return first !== undefined && requiredOf(schema).includes(first) ? `{${JSON.stringify(first)}:` : '{';
}
