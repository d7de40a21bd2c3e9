import { z } from 'zod';
import { envelopeSchema } from '@/lib/engine/envelope';
import { summarize, summarizeRequestSchema } from '@/lib/summarizer/summarize';
import { MIN_ARTICLE_WORDS } from '@/lib/summarizer/summary';
import { route } from '../route';

export const summarizerRoutes = [
  route({
    method: 'post',
    path: '/summarize',
    summary: 'Summarize an article',
    access: 'public',
    environmentOf: ({ body }) => body.environment,
    body: summarizeRequestSchema,
    response: envelopeSchema,
    handle: ({ services, body, requestId, request }) =>
      summarize(services, body, { requestId, signal: request.signal }),
  }),
  route({
    method: 'get',
    path: '/summarizer',
    summary: "Read the summarizer's limits",
    access: 'public',
    response: z.object({ min_words: z.int(), max_characters: z.int(), model_available: z.boolean() }),
    handle: async ({ services }) => ({
      min_words: MIN_ARTICLE_WORDS,
      max_characters: services.summarizer.maxCharacters,
      model_available: services.engine.hasModel,
    }),
  }),
];
