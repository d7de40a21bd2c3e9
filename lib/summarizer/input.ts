import { z } from 'zod';
import { countCharacters, countWords } from '@/lib/text/count';
import { normalizeText } from '@/lib/text/normalize';
import { AUDIENCES, MIN_ARTICLE_WORDS, SUMMARY_LIMITS } from './summary';

const figure = (count: number) => count.toLocaleString('en');

function lengthFault(text: string, maxCharacters: number): string | null {
  const characters = countCharacters(text);
  if (characters > maxCharacters) {
    return `The article has ${figure(characters)} characters; the limit is ${figure(maxCharacters)}. Shorten it, or summarize it in parts.`;
  }
  const words = countWords(text);
  if (words >= MIN_ARTICLE_WORDS) return null;
  return `The article has ${words} ${words === 1 ? 'word' : 'words'}; a summary needs at least ${MIN_ARTICLE_WORDS}. Add more of the text.`;
}

const isWebAddress = (text: string) => URL.canParse(text) && /^https?:$/.test(new URL(text).protocol);

/** The fields of a request, before the rules that depend on settings. Null and blank mean "not given". */
export const articleFields = {
  article_text: z.string(),
  title: z
    .string()
    .transform((title) => normalizeText(title).replace(/\s+/g, ' '))
    .refine(
      (title) => countCharacters(title) <= SUMMARY_LIMITS.titleLength,
      `Keep the title within ${SUMMARY_LIMITS.titleLength} characters.`,
    )
    .nullish(),
  source_url: z
    .string()
    .trim()
    .max(2000)
    .refine((text) => text === '' || isWebAddress(text), 'Use an http or https address, or leave it out.')
    .nullish()
    .describe('Metadata only: never fetched, stored or sent to a model.'),
  audience: z.enum(AUDIENCES, 'Use general, technical or executive.').nullish(),
};

export function articleSchema(maxCharacters: number) {
  // Loose, because a later version of the prompt may take more variables; the engine refuses unknown ones.
  return z.looseObject({
    ...articleFields,
    article_text: z
      .string()
      .transform(normalizeText)
      .superRefine((text, context) => {
        const message = lengthFault(text, maxCharacters);
        if (message) context.addIssue({ code: 'custom', message });
      }),
  });
}
