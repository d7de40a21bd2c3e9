import type { Application } from '@/lib/engine/application';
import { invalid } from '@/lib/errors/app-error';
import { parse } from '@/lib/errors/parse';
import { promptName } from '@/lib/library/names';
import { boundaryFor } from '@/lib/text/boundary';
import { ARTICLE_INPUT, articleSchema } from './input';
import { summarizeOffline } from './offline/summarize-offline';
import { reviewSummary } from './review';
import { type BulletRange, SUMMARIZER_PROMPT } from './summary';

export interface SummarizerSettings {
  maxCharacters: number;
  bullets: BulletRange;
}

export function createSummarizer({ maxCharacters, bullets }: SummarizerSettings): Application {
  const schema = articleSchema(maxCharacters);
  return {
    prompt: promptName(SUMMARIZER_PROMPT),
    inputSchema: ARTICLE_INPUT,
    variables: [...Object.keys(ARTICLE_INPUT.properties), 'min_bullets', 'max_bullets', 'boundary'],
    review: (output) => reviewSummary(output, bullets),
    prepare(given) {
      const { article_text, title, source_url, audience, ...others } = parse(schema, given);
      const article = { text: article_text, title: title || null };
      const fields = {
        article_text,
        title: title ?? '',
        source_url: source_url ?? '',
        audience: audience ?? 'general',
      };
      return {
        input: { ...others, ...fields },
        variables: {
          ...fields,
          min_bullets: bullets.min,
          max_bullets: bullets.max,
          boundary: boundaryFor(`${article.title}\n${article.text}`),
        },
        review: (output) => reviewSummary(output, bullets, article),
        answerOffline() {
          const summary = summarizeOffline(article, bullets);
          if (summary.summary_bullets.length >= bullets.min) return summary;
          const message = `The text does not make ${bullets.min} distinct points for the offline engine to quote. Use a fuller article.`;
          throw invalid([{ path: 'article_text', message }]);
        },
      };
    },
  };
}
