import { schemaText } from '@/components/code/schema-text';
import { ENFORCEMENT_PATTERNS, FIELD_NAMES } from '@/components/library/version-words';
import type { JsonSchema } from '@/lib/contracts/json-schema';
import type { VersionContent } from '@/lib/library/version';
import { counted } from '@/lib/text/counted';

/** A version or a draft. */
export type Comparable = VersionContent & { schema: JsonSchema | null };

export const modelName = (target: string) => (target === '*' ? 'Any model' : target);

/** The short fields that an author sets, by their names on screen. */
export function metadataOf(version: VersionContent): Record<string, string> {
  return {
    [FIELD_NAMES.owner]: version.owner,
    [FIELD_NAMES.model_target]: modelName(version.model_target),
    [FIELD_NAMES.token_budget]: counted(version.token_budget, 'token'),
    [FIELD_NAMES.max_output_tokens]: counted(version.max_output_tokens, 'token'),
    'Schema name': version.schema_ref ?? 'None',
    // With no schema there is nothing to enforce.
    ...(version.schema_ref && { Enforcement: ENFORCEMENT_PATTERNS[version.enforcement].title }),
  };
}

/** Every long field of two versions, side by side. What one of them lacks is empty. */
export function textPairs(before: Comparable | null, after: Comparable) {
  const pair = (title: string, read: (version: Comparable) => string | undefined, group = title) => ({
    title,
    group,
    before: (before && read(before)) ?? '',
    after: read(after) ?? '',
  });
  const examples = Array.from(
    { length: Math.max(before?.examples.length ?? 0, after.examples.length) },
    (_, index) =>
      (['user', 'assistant'] as const).map((turn) =>
        pair(
          `Example ${index + 1}, ${turn}`,
          (version) => version.examples[index]?.[turn],
          FIELD_NAMES.examples,
        ),
      ),
  );
  return [
    pair(FIELD_NAMES.system, (version) => version.system),
    pair(FIELD_NAMES.user_template, (version) => version.user_template),
    ...examples.flat(),
    pair(FIELD_NAMES.input_schema, (version) => schemaText(version.input_schema)),
    pair(FIELD_NAMES.output, (version) => schemaText(version.schema)),
  ];
}
