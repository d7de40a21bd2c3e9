import type { VersionContent } from '@/lib/library/version';

/** One name for each field, whether it is being written, read or compared. */
export const FIELD_NAMES = {
  system: 'System prompt',
  user_template: 'User template',
  examples: 'Examples',
  input_schema: 'Input schema',
  output: 'Output schema',
  enforcement: 'Enforcement pattern',
  version: 'Version',
  owner: 'Owner',
  model_target: 'Model target',
  token_budget: 'Token budget',
  max_output_tokens: 'Output limit',
  changelog: 'Changelog',
};

export const ENFORCEMENT_PATTERNS: Record<
  VersionContent['enforcement'],
  { title: string; description: string }
> = {
  native: {
    title: 'Native structured output',
    description: 'States the schema, and has the provider enforce it where the model can.',
  },
  prohibition: {
    title: 'Schema with prohibition',
    description: 'States the schema, and forbids any text around the JSON.',
  },
  field_by_field: {
    title: 'Field by field',
    description: 'Lists each field to fill in, in order, and then the schema.',
  },
  anchor: {
    title: 'Output anchor',
    description: 'Asks for reasoning first, then the answer below a RESULT: line.',
  },
  partial_fill: {
    title: 'Partial fill',
    description: 'Gives a skeleton to complete, and begins the answer where the model accepts a prefill.',
  },
};
