import type { JsonSchema } from '@/lib/contracts/json-schema';
import { COMMON_FORMATS, type Dialect } from '@/lib/providers/schema/dialect';
import { countLevels, countOptional, nodesOf } from '@/lib/providers/schema/measure';
import { narrowSchema } from '@/lib/providers/schema/narrow-schema';

const MAX_LEVELS = 10;
const MAX_ENUM_VALUES = 1000;

// `pattern` is not among them: a local server may match it against the whole string, or fail to compile it.
const BOUNDS = new Set([
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'minItems',
  'maxItems',
]);

const DIALECT: Dialect = {
  recursion: true,
  enforce: (keyword, value) =>
    BOUNDS.has(keyword) || (keyword === 'format' && COMMON_FORMATS.has(value)) ? value : undefined,
};

/** The schema for `response_format`, or null when the API has no way to say it. */
export function narrowForOpenAi(schema: JsonSchema): { schema: JsonSchema; strict: boolean } | null {
  const narrowed = narrowSchema(schema, DIALECT);
  if (!narrowed) return null;
  const enumValues = nodesOf(narrowed).flatMap((node) => node.enum ?? []);
  if (countLevels(narrowed) > MAX_LEVELS || enumValues.length > MAX_ENUM_VALUES) return null;
  // Strict mode can say "optional" only as "nullable", which would invite nulls that the contract forbids.
  return { schema: narrowed, strict: countOptional(narrowed) === 0 };
}
