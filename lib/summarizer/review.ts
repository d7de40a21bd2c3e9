import { z } from 'zod';
import type { Review } from '@/lib/engine/application';
import type { Problem } from '@/lib/errors/app-error';
import { countCharacters } from '@/lib/text/count';
import { findQuotation } from '@/lib/text/find-quotation';
import { type Article, type BulletRange, SUMMARY_LIMITS, type Summary } from './summary';

// A later schema may add fields or move bounds, but the page and the CLI rely on these.
const summaryShape = z.looseObject({
  title: z.string().nullable(),
  summary_bullets: z.array(z.string()),
  key_entities: z.array(z.string()),
  claims: z.array(z.looseObject({ claim: z.string(), support: z.string().nullable() })),
  caveats: z.array(z.string()),
});

// Marks between digits stay, because 1.5 and 15 are different points.
const wordingOf = (bullet: string) =>
  (bullet.toLowerCase().match(/\p{N}+(?:[.,]\p{N}+)*|[\p{L}\p{M}]+/gu) ?? []).join('');

function bulletProblems(bullets: string[], { min, max }: BulletRange): Problem[] {
  const wordings = bullets.map(wordingOf);
  const problems = wordings.flatMap((wording, index): Problem[] => {
    const path = `/summary_bullets/${index}`;
    if (wording === '') return [{ path, message: 'Must not be blank.' }];
    return wordings.indexOf(wording) < index ? [{ path, message: 'Must not repeat an earlier bullet.' }] : [];
  });
  if (bullets.length < min || bullets.length > max) {
    problems.push({ path: '/summary_bullets', message: `Must have from ${min} to ${max} bullets.` });
  }
  return problems;
}

/** The quotation in the article's own spelling, or null when it is not there. */
function quotationIn(text: string, quotation: string | null): string | null {
  const span = quotation === null ? null : findQuotation(text, quotation);
  if (!span) return null;
  const found = text.slice(span.start, span.end);
  return countCharacters(found) <= SUMMARY_LIMITS.supportLength ? found : quotation;
}

function ground(summary: Summary, article: Article): Review {
  const warnings: string[] = [];
  const claims = summary.claims.map((claim, index) => {
    const support = quotationIn(article.text, claim.support);
    if (claim.support && !support) {
      warnings.push(`The quotation given for claim ${index + 1} is not in the article, so it was removed.`);
    }
    return { ...claim, support };
  });
  const ownTitle = summary.title && findQuotation(article.text, summary.title) ? summary.title : null;
  if (summary.title && !ownTitle && !article.title) {
    warnings.push('The title that the model gave is not in the article, so it was removed.');
  }
  return { value: { ...summary, title: article.title ?? ownTitle, claims }, problems: [], warnings };
}

/** The checks of meaning, which a schema cannot express. Without the article, nothing can be grounded. */
export function reviewSummary(output: unknown, bullets: BulletRange, article?: Article): Review {
  const parsed = summaryShape.safeParse(output);
  const problems = parsed.success
    ? bulletProblems(parsed.data.summary_bullets, bullets)
    : parsed.error.issues.map(({ path }) => ({
        path: `/${path.join('/')}`,
        message: 'The summarizer needs this field.',
      }));
  if (!parsed.success || problems.length > 0) return { value: output, problems, warnings: [] };
  if (article) return ground(parsed.data, article);
  return { value: output, problems, warnings: ['No input was given, so the quotations were not looked up.'] };
}
