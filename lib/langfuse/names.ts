import type { PromptId } from '@/lib/library/reference';
import { toSegment, withDigest } from '@/lib/library/to-segment';

/**
 * The two places where a Langfuse name can live: `usual`, or `spare` when another name has that. The import
 * and the read routes both use this rule, so a change to it would strand every application that has migrated.
 */
export function placesOf(name: string): { usual: PromptId; spare: PromptId } {
  const [first = name, ...rest] = name.split('/').filter((part) => part.trim());
  const agent = toSegment(first);
  const variant = rest.length > 0 ? toSegment(rest.join('/')) : 'default';
  return { usual: { agent, variant }, spare: { agent, variant: withDigest(variant, name) } };
}
