import { formatNumber } from '@/components/ui/format';
import type { Article } from '@/lib/documents/article';
import type { Environment } from '@/lib/library/environments';
import type { Audience, SummarizerInfo } from '@/lib/summarizer/summary';
import { countCharacters, countWords } from '@/lib/text/count';
import { counted } from '@/lib/text/counted';
import { normalizeText } from '@/lib/text/normalize';

/** The form, under the API's field names, so that a problem's path names its field. */
export interface Draft {
  article_text: string;
  title: string;
  source_url: string;
  audience: Audience;
  engine: 'auto' | 'offline';
  environment: Environment;
}

export const EMPTY_DRAFT: Draft = {
  article_text: '',
  title: '',
  source_url: '',
  audience: 'general',
  engine: 'auto',
  environment: 'prod',
};

export const LABELS: Record<keyof Draft, string> = {
  article_text: 'Article text',
  title: 'Title',
  source_url: 'Source URL',
  audience: 'Audience',
  engine: 'Engine',
  environment: 'Environment',
};

/** The server's messages name a field as the API does; a person knows it by its label. */
export function withLabels(message: string): string {
  return message.replace(/\w+(?=: )/g, (name) =>
    Object.hasOwn(LABELS, name) ? LABELS[name as keyof Draft] : name,
  );
}

/** Takes in a file's article. What described the `replaced` draft goes with it; what was typed since stays. */
export function withArticle(current: Draft, { text, title }: Article, replaced: Draft): Draft {
  const kept = (field: 'title' | 'source_url') => (current[field] === replaced[field] ? '' : current[field]);
  return {
    ...current,
    article_text: text,
    title: kept('title') || (title ?? ''),
    source_url: kept('source_url'),
  };
}

export function toRequest(draft: Draft) {
  return {
    ...draft,
    title: draft.title.trim() || undefined,
    source_url: draft.source_url.trim() || undefined,
  };
}

export interface Measure {
  /** The text as the server will see it. */
  text: string;
  count: string;
  tooLong: boolean;
  /** Why it cannot be summarized yet. */
  obstacle: string | undefined;
}

/** Applies the server's limits in the server's way, so that the two never disagree. */
export function measureArticle(pasted: string, { min_words, max_characters }: SummarizerInfo): Measure {
  const text = normalizeText(pasted);
  const characters = countCharacters(text);
  const size = `${formatNumber(characters)} / ${counted(max_characters, 'character')}`;

  // Counting the words of a whole book would freeze the page.
  if (characters > max_characters) {
    const obstacle = `Remove ${counted(characters - max_characters, 'character')}.`;
    return { text, count: size, tooLong: true, obstacle };
  }

  const words = countWords(text);
  const count = `${counted(words, 'word')} · ${size}`;
  if (words >= min_words) return { text, count, tooLong: false, obstacle: undefined };

  const obstacle = text
    ? `Add at least ${counted(min_words - words, 'more word')}.`
    : `Paste an article of at least ${counted(min_words, 'word')}.`;
  return { text, count, tooLong: false, obstacle };
}
