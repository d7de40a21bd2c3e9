import type { BulletRange } from '@/lib/summarizer/summary';
import { choose, type Ranked, type Ranking } from './rank';

/** Up to this length an article gets five bullets, and one more each time the length doubles. */
const SHORT_ARTICLE_WORDS = 200;

/** The opening, the middle and the end each get a bullet. */
const PARTS = 3;

export function chooseBullets(ranking: Ranking, { min, max }: BulletRange): string[] {
  const { passages } = ranking;
  const words = passages.reduce((sum, passage) => sum + passage.words, 0);
  const wanted = 5 + Math.floor(Math.log2(Math.max(1, words / SHORT_ARTICLE_WORDS)));
  const statements = passages.filter(({ standsAlone }) => standsAlone).length;
  const count = Math.min(max, Math.max(min, Math.min(wanted, statements)));
  const partOf = ({ position }: Ranked) => Math.floor((PARTS * position) / passages.length);

  const bullets = choose(ranking, count, (remaining, chosen) => {
    const covered = new Set(chosen.map(partOf));
    const mustSpread = count - chosen.length <= PARTS - covered.size;
    const fit = chosen.length < statements ? remaining.filter(({ standsAlone }) => standsAlone) : remaining;
    const uncovered = mustSpread ? fit.filter((passage) => !covered.has(partOf(passage))) : [];
    return uncovered.length > 0 ? uncovered : fit;
  });
  return bullets.map(({ text }) => text);
}
