import { asText } from '@/components/code/json-values';
import { type JsonSchema, propertiesOf, requiredOf } from '@/lib/contracts/json-schema';
import type { Problem } from '@/lib/errors/app-error';

export interface InputField {
  name: string;
  kind: 'line' | 'text' | 'number' | 'choice' | 'json';
  required: boolean;
  /** The values of a `choice`. */
  choices: unknown[];
  hint: string | undefined;
}

const LONGEST_LINE = 2000;
const SHAPING_KEYWORDS = ['$ref', 'allOf', 'anyOf', 'oneOf', 'not', 'properties', 'items', 'prefixItems'];

function choicesOf(schema: JsonSchema): unknown[] {
  if (Array.isArray(schema.enum)) return schema.enum;
  if ('const' in schema) return [schema.const];
  return schema.type === 'boolean' ? [true, false] : [];
}

function kindOf(schema: JsonSchema): InputField['kind'] {
  const { type, format, maxLength } = schema;
  if (choicesOf(schema).length > 0) return 'choice';
  if (type === 'number' || type === 'integer') return 'number';
  if (type === undefined) return SHAPING_KEYWORDS.some((keyword) => keyword in schema) ? 'json' : 'text';
  if (type !== 'string') return 'json';
  return format || (typeof maxLength === 'number' && maxLength <= LONGEST_LINE) ? 'line' : 'text';
}

function hintOf(schema: JsonSchema, required: boolean): string | undefined {
  const fallback = 'default' in schema ? `Optional; the default is ${asText(schema.default)}.` : 'Optional.';
  const parts = [schema.description, schema.format && `Format: ${schema.format}.`, !required && fallback];
  return parts.filter(Boolean).join(' ') || undefined;
}

export function inputFieldsOf(schema: JsonSchema): InputField[] {
  const properties = propertiesOf(schema);
  const requiredNames = requiredOf(schema);
  return [...new Set([...properties.keys(), ...requiredNames])].map((name) => {
    const property = properties.get(name) ?? {};
    const required = requiredNames.includes(name);
    return {
      name,
      kind: kindOf(property),
      required,
      choices: choicesOf(property),
      hint: hintOf(property, required),
    };
  });
}

/** What is wrong with one variable. A problem's path is its name, or a pointer to somewhere inside it. */
export function problemWith(name: string, problems: Problem[]): string | undefined {
  const messages = problems.flatMap(({ path, message }) => {
    const [first, ...inner] = path.replace(/^\//, '').split('/');
    if (first !== name) return [];
    return inner.length > 0 ? `At /${inner.join('/')}: ${message}` : message;
  });
  return messages.join(' ') || undefined;
}
