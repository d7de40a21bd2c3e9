import { formatCount } from '@/components/envelope/format';
import type { JsonSchema } from '@/lib/contracts/json-schema';
import type { VersionContent } from '@/lib/library/version';

/** A version or a draft. */
export type Comparable = VersionContent & { schema: JsonSchema | null };

const ENFORCEMENT_NAMES: Record<VersionContent['enforcement'], string> = {
  native: 'Native structured output',
  prohibition: 'Schema with prohibition',
  field_by_field: 'Field by field',
  anchor: 'Output anchor',
  partial_fill: 'Partial fill',
};

export const modelName = (target: string) => (target === '*' ? 'Any model' : target);

/** Keys keep their order, because it is the order in which a model writes its answer. */
export const schemaText = (schema: JsonSchema | null) => (schema ? JSON.stringify(schema, null, 2) : '');

/** The short fields that an author sets, by their names on screen. */
export function metadataOf(version: VersionContent): Record<string, string> {
  return {
    Owner: version.owner,
    Model: modelName(version.model_target),
    'Input budget': formatCount(version.token_budget, 'token'),
    'Output limit': formatCount(version.max_output_tokens, 'token'),
    'Schema name': version.schema_ref ?? 'None',
    Enforcement: ENFORCEMENT_NAMES[version.enforcement],
  };
}

/** Every long field of two versions, side by side. What one of them lacks is empty. */
export function textPairs(before: Comparable | null, after: Comparable) {
  const pair = (title: string, read: (version: Comparable) => string | undefined) => ({
    title,
    before: (before && read(before)) ?? '',
    after: read(after) ?? '',
  });
  const examples = Array.from(
    { length: Math.max(before?.examples.length ?? 0, after.examples.length) },
    (_, index) =>
      (['user', 'assistant'] as const).map((turn) =>
        pair(`Example ${index + 1}, ${turn}`, (version) => version.examples[index]?.[turn]),
      ),
  );
  return [
    pair('System prompt', (version) => version.system),
    pair('User template', (version) => version.user_template),
    ...examples.flat(),
    pair('Input schema', (version) => schemaText(version.input_schema)),
    pair('Output schema', (version) => schemaText(version.schema)),
  ];
}
