import type { z } from 'zod';
import { schemaProblems } from '@/lib/contracts/admit-schema';
import { isJsonObject, type JsonSchema } from '@/lib/contracts/json-schema';
import { describeProblems } from '@/lib/errors/app-error';
import { versionContentSchema } from '@/lib/library/version';
import { type Notes, quoted } from './report';

export interface Settings {
  model_target: string;
  max_output_tokens?: number;
  schema: JsonSchema | null;
}

// Their config is free-form. The first spelling of each is the one under which it is served back.
const MODEL_KEYS = ['model', 'model_name', 'modelName'];
const LIMIT_KEYS = [
  'max_tokens',
  'max_completion_tokens',
  'max_output_tokens',
  'maxTokens',
  'maxOutputTokens',
];
const SCHEMA_KEYS = [
  'response_format',
  'responseFormat',
  'json_schema',
  'schema',
  'output_schema',
  'response_schema',
];

const SCHEMA_SIGNS = ['properties', 'items', 'enum', 'anyOf', 'oneOf', 'allOf', '$ref', '$schema'];

/** A schema, bare or in the wrappers that providers' APIs put around one. */
function unwrapSchema(value: unknown): JsonSchema | undefined {
  const named = isJsonObject(value) ? (value.json_schema ?? value) : undefined;
  if (!isJsonObject(named)) return undefined;
  if (isJsonObject(named.schema)) return named.schema;
  return SCHEMA_SIGNS.some((key) => key in named) ? named : undefined;
}

/** What a version can hold of a prompt's config. Every other key is reported. */
export function readConfig(config: unknown, notes: Notes): Settings {
  if (!isJsonObject(config) && config != null)
    notes.add('lost', 'The config is left out: it is not an object.');
  const left = new Map(isJsonObject(config) ? Object.entries(config) : []);

  function take<Value>(keys: string[], read: (value: unknown, key: string) => Value | undefined) {
    for (const key of keys.filter((each) => left.has(each))) {
      const value = read(left.get(key), key);
      if (value === undefined) continue;
      left.delete(key);
      if (key !== keys[0]) notes.add('renamed', `Langfuse clients get config.${key} as config.${keys[0]}.`);
      return value;
    }
    return undefined;
  }
  function refuse(key: string, why: string): undefined {
    notes.add('lost', `config.${key} is left out. ${why}`);
    left.delete(key);
  }
  const fitting =
    <Value>(field: z.ZodType<Value>) =>
    (value: unknown, key: string) => {
      const { data, error } = field.safeParse(value);
      return error ? refuse(key, error.issues[0]?.message ?? '') : data;
    };

  const { model_target, max_output_tokens } = versionContentSchema.shape;
  const settings = {
    model_target: take(MODEL_KEYS, fitting(model_target)) ?? '*',
    max_output_tokens: take(LIMIT_KEYS, fitting(max_output_tokens)),
    schema:
      take(SCHEMA_KEYS, (value, key) => {
        const schema = unwrapSchema(value);
        const problems = schema ? schemaProblems(schema) : [];
        return problems.length > 0 ? refuse(key, describeProblems(problems.slice(0, 1))) : schema;
      }) ?? null,
  };
  if (settings.schema) {
    notes.add('changed', 'Its JSON Schema is now the output contract, which is also stated in the prompt.');
  }
  for (const key of left.keys()) {
    notes.add('lost', `The config key ${quoted(key)} is left out. Set it in the application.`);
  }
  return settings;
}
