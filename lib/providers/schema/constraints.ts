import type { JsonSchema } from '@/lib/contracts/json-schema';
import { type Dialect, Inexpressible } from './dialect';
import { leavesRoomFor } from './leaves-room';

const BY_TYPE: Record<string, string[]> = {
  string: ['minLength', 'maxLength', 'pattern', 'format'],
  number: ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
  array: ['minItems', 'maxItems', 'uniqueItems', 'contains', 'minContains', 'maxContains'],
  object: [
    'minProperties',
    'maxProperties',
    'propertyNames',
    'dependentRequired',
    'dependentSchemas',
    'dependencies',
  ],
};

const FOR_ANY_TYPE = ['if', 'then', 'else', 'not', 'anyOf', 'oneOf'];

function keywordsFor(node: JsonSchema): string[] {
  const types = [node.type].flat().map((type) => (type === 'integer' ? 'number' : String(type)));
  return [...types.flatMap((type) => BY_TYPE[type] ?? []), ...FOR_ANY_TYPE];
}

/** Adds to a bare `shape` the constraints that the API enforces, and describes the others to the model. */
export function withConstraints(shape: JsonSchema, parts: JsonSchema[], dialect: Dialect): JsonSchema {
  const node = { ...shape };
  const keywords = keywordsFor(shape);
  const notes: string[] = [];

  for (const part of parts) {
    const dropped: JsonSchema = {};
    for (const [keyword, value] of Object.entries(part).filter(([name]) => keywords.includes(name))) {
      const enforced = node[keyword] ?? dialect.enforce(keyword, value);
      if (enforced !== undefined) node[keyword] = enforced;
      if (enforced !== value) dropped[keyword] = value;
    }
    if (!leavesRoomFor(shape, dropped)) throw new Inexpressible();
    if (Object.keys(dropped).length > 0) notes.push(JSON.stringify(dropped));
  }
  return described(node, parts, notes);
}

export function described(node: JsonSchema, parts: JsonSchema[], notes: string[] = []): JsonSchema {
  const lines = [...parts.map((part) => part.description ?? part.title), ...notes].filter(Boolean);
  return lines.length > 0 ? { ...node, description: [...new Set(lines)].join('\n') } : node;
}
