import { isJsonObject, type JsonSchema, propertiesOf, requiredOf } from '@/lib/contracts/json-schema';
import { show } from '../../assertions/finding';
import { readJson } from '../../assertions/read-json';

const ADVICE: Record<string, string> = {
  number: 'a number such as 1234.5, with no separators or units',
  integer: 'a whole number such as 1234, with no separators or units',
  boolean: 'true or false',
  array: 'a JSON list',
  object: 'a JSON object',
  null: 'null',
};

const MAX_REFERENCES = 8;

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}

function follow(reference: string, root: JsonSchema): unknown {
  const keys = reference.split('/').slice(1);
  return keys.reduce<unknown>((at, key) => (isJsonObject(at) ? at[key] : undefined), root);
}

/** The JSON types that a schema allows. One that does not say allows text. */
function typesOf(schema: unknown, root: JsonSchema, depth = 0): string[] {
  if (!isJsonObject(schema) || depth > MAX_REFERENCES) return ['string'];
  const inner = (each: unknown) => typesOf(each, root, depth + 1);
  if (schema.type !== undefined) return [schema.type].flat().map(String);
  if (Array.isArray(schema.enum)) return schema.enum.map(typeOf);
  if ('const' in schema) return [typeOf(schema.const)];
  if (typeof schema.$ref === 'string') return inner(follow(schema.$ref, root));
  const branches = schema.anyOf ?? schema.oneOf ?? schema.allOf;
  return Array.isArray(branches) ? branches.flatMap(inner) : ['string'];
}

function convert(text: string): unknown {
  if (/^(?:true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  return /^[+-]?(?:\d+|\d*\.\d+)(?:e[+-]?\d+)?$/i.test(text) ? Number(text) : readJson(text)?.value;
}

function fits(value: unknown, type: string, text: string): boolean {
  if (typeof value !== 'number') return typeOf(value) === type;
  // For a whole number, 1.000 may well mean a thousand.
  if (type === 'integer') return Number.isSafeInteger(value) && !/\.\d{3}$/.test(text);
  return type === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER;
}

/** With neither, the case does not have the variable. */
type Variable = { value?: unknown; fault?: string };

/** Reads the cells of one variable: as they are typed, unless the prompt's input does not allow text there. */
export function variableReader(name: string, inputs: JsonSchema | null) {
  const schema = propertiesOf(inputs).get(name);
  const types = [...new Set(typesOf(schema, inputs ?? {}))];
  const isOptional = schema !== undefined && !requiredOf(inputs).includes(name);

  return (cell: string, stored?: number): Variable => {
    if (types.includes('string')) return cell === '' && isOptional ? {} : { value: cell };
    const text = stored === undefined ? cell.trim() : String(stored);
    if (text === '') return {};
    const value = convert(text);
    if (types.some((type) => fits(value, type, text))) return { value };
    const wanted = types.map((type) => ADVICE[type]).join(', or ');
    return { fault: `The prompt's input does not take ${show(cell)} as ${name}. Write ${wanted}.` };
  };
}
