import { z } from 'zod';
import { countCharacters, countWords } from '@/lib/text/count';
import { counted } from '@/lib/text/counted';
import { normalizeLine, normalizeText } from '@/lib/text/normalize';
import { AUDIENCES, MIN_ARTICLE_WORDS, SUMMARY_LIMITS } from './summary';

const MAX_URL_LENGTH = 2000;

function lengthFault(text: string, maxCharacters: number): string | null {
  const characters = countCharacters(text);
  if (characters > maxCharacters) {
    return `The article has ${counted(characters, 'character')}; the limit is ${maxCharacters.toLocaleString('en')}. Shorten it, or summarize it in parts.`;
  }
  const words = countWords(text);
  if (words >= MIN_ARTICLE_WORDS) return null;
  return `The article has ${counted(words, 'word')}; a summary needs at least ${MIN_ARTICLE_WORDS}. Add more of the text.`;
}

const isWebAddress = (text: string) => URL.canParse(text) && /^https?:$/.test(new URL(text).protocol);

/** The fields of a request, before the rules that depend on settings. Null and blank mean "not given". */
export const articleFields = {
  article_text: z.string(),
  title: z
    .string()
    .transform(normalizeLine)
    .refine(
      (title) => countCharacters(title) <= SUMMARY_LIMITS.titleLength,
      `Keep the title within ${SUMMARY_LIMITS.titleLength} characters.`,
    )
    .nullish(),
  source_url: z
    .string()
    .trim()
    .max(MAX_URL_LENGTH)
    .refine((text) => text === '' || isWebAddress(text), 'Use an http or https address, or leave it out.')
    .nullish()
    .describe('Metadata only: never fetched or sent to a model.'),
  audience: z.enum(AUDIENCES, 'Use general, technical or executive.').nullish(),
};

/** The same fields, as the playground's form and the version rules see them. */
export const ARTICLE_INPUT = {
  type: 'object',
  properties: {
    article_text: { type: 'string', description: `The article, at least ${MIN_ARTICLE_WORDS} words.` },
    title: { type: 'string', maxLength: SUMMARY_LIMITS.titleLength },
    source_url: { type: 'string', maxLength: MAX_URL_LENGTH, description: 'Never fetched.' },
    audience: { type: 'string', enum: AUDIENCES, default: 'general' },
  },
  required: ['article_text'],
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
