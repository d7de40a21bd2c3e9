// Scores the offline engine's first five bullets against reference summaries. See docs/offline-engine.md.
import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { z } from 'zod';
import { summarizeOffline } from '@/lib/summarizer/offline/summarize-offline';
import { countWords } from '@/lib/text/count';
import { normalizeText } from '@/lib/text/normalize';

interface Scorer {
  rouge(candidate: string, references: string[]): { r1: number; r2: number; rl: number };
}

const articleSchema = z.object({
  lang: z.string(),
  title: z.string().nullable(),
  text: z.string(),
  references: z.array(z.string()),
});

const [dataPath, scorerPath] = process.argv.slice(2);
if (!dataPath || !scorerPath) {
  console.error('Usage: npx tsx bench/offline-quality.ts ARTICLES.jsonl SCORER.mjs');
  process.exit(2);
}

const scorer: Scorer = await import(pathToFileURL(scorerPath).href);
const lines = (await readFile(dataPath, 'utf8')).trim().split('\n');
const articles = lines.map((line) => articleSchema.parse(JSON.parse(line)));

function measure(set: typeof articles, { titled }: { titled: boolean }) {
  const scores = set.map(({ text, title, references }) => {
    const article = { text: normalizeText(text), title: titled ? title : null };
    const bullets = summarizeOffline(article, { min: 5, max: 10 }).summary_bullets;
    const firstFive = bullets.slice(0, 5).join(' ');
    return { ...scorer.rouge(firstFive, references), words: countWords(firstFive), bullets: bullets.length };
  });
  const mean = (key: keyof (typeof scores)[number], scale = 1) =>
    Number(((scale * scores.reduce((sum, score) => sum + score[key], 0)) / scores.length).toFixed(1));
  return {
    articles: set.length,
    'ROUGE-1': mean('r1', 100),
    'ROUGE-2': mean('r2', 100),
    'ROUGE-L': mean('rl', 100),
    'words scored': mean('words'),
    'bullets in all': mean('bullets'),
  };
}

for (const language of new Set(articles.map(({ lang }) => lang))) {
  const set = articles.filter(({ lang }) => lang === language);
  const half = (parity: number) => set.filter((_, i) => i % 2 === parity);
  console.log(language);
  console.table({
    all: measure(set, { titled: true }),
    'development half': measure(half(0), { titled: true }),
    'held-out half': measure(half(1), { titled: true }),
    'all, title withheld': measure(set, { titled: false }),
  });
}
