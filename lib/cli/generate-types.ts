import { compile, type JSONSchema } from 'json-schema-to-typescript';
import type { PromptData } from '@/lib/client/types';
import { describesPlainText, isJsonObject, type JsonSchema } from '@/lib/contracts/json-schema';

const OPTIONS = {
  bannerComment: '',
  // Without an index signature, the use of a field that a later version drops is a compile error.
  additionalProperties: false,
  ignoreMinAndMaxItems: true,
  $refOptions: { resolve: { file: false, http: false } },
  style: { singleQuote: true, bracketSpacing: true },
} as const;

/** These hold values, or schemas by name, so their keys are not keywords. */
const VALUES = ['const', 'enum', 'default', 'examples'];
const BY_NAME = ['properties', 'patternProperties', '$defs', 'definitions', 'dependentSchemas'];
/** Names would be taken from the first two. The generator pastes the others into its output as code. */
const DROPPED = ['title', '$id', 'tsType', 'tsEnumNames'];

const mapValues = (object: JsonSchema, change: (value: unknown) => unknown) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

function forGenerator(node: unknown): unknown {
  if (Array.isArray(node)) return node.map(forGenerator);
  if (!isJsonObject(node)) return node;
  const entries = Object.entries(node).filter(([keyword]) => !DROPPED.includes(keyword));
  const schema = Object.fromEntries(
    entries.map(([keyword, value]) => {
      if (VALUES.includes(keyword)) return [keyword, value];
      return [
        keyword,
        BY_NAME.includes(keyword) && isJsonObject(value)
          ? mapValues(value, forGenerator)
          : forGenerator(value),
      ];
    }),
  );
  // The generator knows tuples only in draft-07's spelling.
  if (schema.prefixItems)
    return { ...schema, items: schema.prefixItems, additionalItems: schema.items ?? true };
  const isFreeForm = schema.type === 'object' && !schema.properties && !('additionalProperties' in schema);
  return isFreeForm ? { ...schema, additionalProperties: true } : schema;
}

function resultSchema({ schema }: PromptData): JsonSchema {
  if (schema && !describesPlainText(schema)) return schema;
  const text = Array.isArray(schema?.enum) ? { enum: schema.enum } : { type: 'string' };
  return { type: 'object', properties: { text }, required: ['text'] };
}

/** Each schema gets a namespace, because two of them may give one name to different definitions. */
async function declare(namespace: string, schema: JsonSchema): Promise<string> {
  const source = await compile(forGenerator(schema) as JSONSchema, 'Value', OPTIONS);
  return `declare namespace ${namespace} {\n${source.trimEnd().replace(/^(?=.)/gm, '  ')}\n}\n`;
}

/** A module that exports `Prompts`: for each reference, the types of its input and of its result. */
export async function generateTypes(prompts: [string, PromptData][]): Promise<string> {
  const members: string[] = [];
  const declarations: string[] = [];
  for (const [ref, prompt] of prompts) {
    // A reference has neither `$` nor `_`, so different ones give different names.
    const name = `$${ref
      .replaceAll('/', '$')
      .replaceAll('.', '$$')
      .replace(/[^\w$]/g, '_')}`;
    members.push(
      `  ${JSON.stringify(ref)}: {\n    input: ${name}$input.Value;\n    output: ${name}$output.Value;\n  };`,
    );
    declarations.push(
      await declare(`${name}$input`, prompt.inputs),
      await declare(`${name}$output`, resultSchema(prompt)),
    );
  }
  const header = '// Written by `promptgate types`. Run it again rather than editing this file.\n';
  return [header, `export interface Prompts {\n${members.join('\n')}\n}\n`, ...declarations].join('\n');
}
