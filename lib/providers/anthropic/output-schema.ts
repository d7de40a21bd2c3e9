import type { JsonSchema } from '@/lib/contracts/json-schema';
import { COMMON_FORMATS, type Dialect } from '@/lib/providers/schema/dialect';
import { countOptional, nodesOf } from '@/lib/providers/schema/measure';
import { narrowSchema } from '@/lib/providers/schema/narrow-schema';

const MAX_OPTIONAL_PROPERTIES = 24;
const MAX_UNIONS = 16;

const DIALECT: Dialect = {
  recursion: false,
  enforce(keyword, value) {
    if (keyword === 'minItems') return Math.min(Number(value), 1);
    return keyword === 'format' && (value === 'uri' || COMMON_FORMATS.has(value)) ? value : undefined;
  },
};

/** The schema for `output_config.format`, or null when the API has no way to say it. */
export function narrowForAnthropic(schema: JsonSchema): JsonSchema | null {
  const narrowed = narrowSchema(schema, DIALECT);
  if (!narrowed) return null;
  const unions = nodesOf(narrowed).filter((node) => node.anyOf || Array.isArray(node.type));
  return countOptional(narrowed) <= MAX_OPTIONAL_PROPERTIES && unions.length <= MAX_UNIONS ? narrowed : null;
}
