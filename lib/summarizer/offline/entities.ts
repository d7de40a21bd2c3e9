import { SUMMARY_LIMITS } from '@/lib/summarizer/summary';
import { findKeyPhrases } from './key-phrases';
import type { Language } from './language';
import { findNames } from './names';
import type { Passage } from './passages';
import { fingerprint } from './terms';

const MAX_ENTITIES = 8;

/** Whether two entities are the same, or one only shortens the other: `Church`, `Church of Norway`. */
function overlap(a: string, b: string): boolean {
  return fingerprint(a) === fingerprint(b) || ` ${a} `.includes(` ${b} `) || ` ${b} `.includes(` ${a} `);
}

export function findEntities(
  sentences: readonly Passage[],
  { title, bullets }: { title: string | null; bullets: readonly string[] },
  language: Language,
): string[] {
  const entities: string[] = [];
  const sources = [findKeyPhrases(sentences, bullets, language), findNames(sentences, title ?? '', language)];
  for (const source of sources) {
    for (const entity of source) {
      if (entity.length > SUMMARY_LIMITS.entityLength) continue;
      if (!entities.some((earlier) => overlap(earlier, entity))) entities.push(entity);
      if (entities.length === MAX_ENTITIES) return entities;
    }
  }
  return entities;
}
