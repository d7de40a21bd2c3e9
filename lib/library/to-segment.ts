import { createHash } from 'node:crypto';
import { segmentSchema } from './reference';

const MAX_SEGMENT = 64;
const DIGEST_LENGTH = 8;

const digestOf = (text: string) =>
  createHash('sha256').update(text.normalize('NFC')).digest('hex').slice(0, DIGEST_LENGTH);

export function withDigest(stem: string, of: string): string {
  const kept = stem.slice(0, MAX_SEGMENT - DIGEST_LENGTH - 1).replace(/-$/, '');
  return kept ? `${kept}-${digestOf(of)}` : digestOf(of);
}

/** An agent's or a variant's name made from any text, such as a file's name. The same text gives the same name. */
export function toSegment(text: string): string {
  if (segmentSchema.safeParse(text).success) return text;
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ß', 'ss');
  const slug = (plain.match(/[a-z0-9]+/g) ?? []).join('-');
  // Names that differ only in letters which cannot be kept must still differ.
  const losesLetters = /[\p{L}\p{N}]/u.test(plain.replace(/[a-z0-9]/g, ''));
  return slug === '' || losesLetters || slug.length > MAX_SEGMENT ? withDigest(slug, text) : slug;
}
