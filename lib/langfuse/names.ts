import { createHash } from 'node:crypto';
import { type PromptId, segmentSchema } from '@/lib/library/reference';

const MAX_SEGMENT = 64;
const DIGEST_LENGTH = 8;

const digestOf = (text: string) =>
  createHash('sha256').update(text.normalize('NFC')).digest('hex').slice(0, DIGEST_LENGTH);

function withDigest(stem: string, of: string): string {
  const kept = stem.slice(0, MAX_SEGMENT - DIGEST_LENGTH - 1).replace(/-$/, '');
  return kept ? `${kept}-${digestOf(of)}` : digestOf(of);
}

function segmentOf(text: string): string {
  if (segmentSchema.safeParse(text).success) return text;
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ß', 'ss');
  const slug = (plain.match(/[a-z0-9]+/g) ?? []).join('-');
  // Names that differ only in letters which cannot be kept must still differ.
  const losesLetters = /[\p{L}\p{N}]/u.test(plain.replace(/[a-z0-9]/g, ''));
  return slug === '' || losesLetters || slug.length > MAX_SEGMENT ? withDigest(slug, text) : slug;
}

/**
 * The two places where a Langfuse name can live: `usual`, or `spare` when another name has that. The import
 * and the read routes both use this rule, so a change to it would strand every application that has migrated.
 */
export function placesOf(name: string): { usual: PromptId; spare: PromptId } {
  const [first = name, ...rest] = name.split('/').filter((part) => part.trim());
  const agent = segmentOf(first);
  const variant = rest.length > 0 ? segmentOf(rest.join('/')) : 'default';
  return { usual: { agent, variant }, spare: { agent, variant: withDigest(variant, name) } };
}
