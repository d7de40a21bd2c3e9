import { isJsonObject, type JsonSchema } from '../json-schema';
import { ANNOTATIONS, ASSERTIONS, type Dialect, ONLY_IN, refusalOf, SHAPES, type Shape } from './keywords';

const DIALECTS: [RegExp, Dialect][] = [
  [/^https?:\/\/json-schema\.org\/draft\/2020-12\/schema#?$/, '2020-12'],
  [/^https?:\/\/json-schema\.org\/draft-07\/schema#?$/, 'draft-07'],
];

/** Undefined without a `$schema`. Then the keywords of both dialects count. */
function dialectOf(schema: JsonSchema): Dialect | undefined {
  return DIALECTS.find(([uri]) => uri.test(String(schema.$schema)))?.[1];
}

export function shapeOf(keyword: string, value: unknown): Shape | undefined {
  if (keyword === 'items' && Array.isArray(value)) return 'schemas';
  return ASSERTIONS.get(keyword) ?? ANNOTATIONS.get(keyword);
}

/** Ajv skips `__proto__` as a key of these keywords, and can overlook a required field whose name is empty. */
function unsafeName(keyword: string, value: unknown): string | undefined {
  if (keyword === 'required') return Array.isArray(value) && value.includes('') ? '' : undefined;
  if (!/^(properties|patternProperties|dependen)/.test(keyword) || !isJsonObject(value)) return undefined;
  return Object.hasOwn(value, '__proto__') ? '__proto__' : undefined;
}

function dialectFault(keyword: string, schema: JsonSchema, dialect: Dialect | undefined): string | undefined {
  const isTuple = keyword === 'items' && Array.isArray(schema.items);
  const [home, advice] = ONLY_IN.get(isTuple ? 'additionalItems' : keyword) ?? [];
  if (dialect && home && home !== dialect) {
    return `${isTuple ? 'as a list ' : ''}belongs to ${home}, but "$schema" says ${dialect}. ${advice}, or change "$schema".`;
  }
  if (dialect === 'draft-07' && '$ref' in schema && keyword !== '$ref' && ASSERTIONS.has(keyword)) {
    return 'is ignored beside "$ref" in draft-07. Put both inside "allOf".';
  }
  const mixed = isTuple
    ? 'prefixItems' in schema
    : keyword === 'dependencies'
      ? 'dependentRequired' in schema || 'dependentSchemas' in schema
      : keyword === 'additionalItems' && 'prefixItems' in schema;
  return mixed ? 'is from draft-07, and stands beside its 2020-12 counterpart. Keep one of them.' : undefined;
}

/** Why one keyword of a subschema of `root` is refused, worded to follow its name. */
export function keywordFault(keyword: string, schema: JsonSchema, root: JsonSchema): string | undefined {
  const value = schema[keyword];
  const shape = shapeOf(keyword, value);
  if (!shape) return refusalOf(keyword);
  const [fits, wanted] = SHAPES[shape];
  if (!fits(value)) return `must be ${wanted}.`;

  const dialect = dialectOf(root);
  if (keyword === '$schema' && !dialectOf(schema)) {
    return 'must be "https://json-schema.org/draft/2020-12/schema" or "http://json-schema.org/draft-07/schema#".';
  }
  if (keyword === '$schema' && dialectOf(schema) !== (dialect ?? '2020-12')) {
    return 'names another dialect than the top of the schema does. Remove it.';
  }
  if (keyword === '$id' && schema !== root && !String(value).startsWith('#')) {
    return 'is supported only at the top, because it changes what references mean. Remove it.';
  }
  const name = unsafeName(keyword, value);
  if (name !== undefined) return `cannot be judged reliably for a field named "${name}". Rename the field.`;
  return dialectFault(keyword, schema, dialect);
}
