import { z } from 'zod';
import { findOpenWindow } from '@/db/captures';
import type { Actor } from '@/lib/auth/actor';
import { visitorsUseModels } from '@/lib/auth/visitors';
import { envelopeSchema } from '@/lib/engine/envelope';
import { AppError } from '@/lib/errors/app-error';
import { summarize, summarizeRequestSchema } from '@/lib/summarizer/summarize';
import { MIN_ARTICLE_WORDS, SUMMARIZER_PROMPT } from '@/lib/summarizer/summary';
import { route } from '../route';
import type { Services } from '../services';

const OFFLINE_FOR_VISITORS =
  'The offline engine wrote this summary, because models are closed to visitors. Sign in or send an API token to use one.';

async function modelNeedsSignIn({ engine, db }: Services, actor: Actor | null): Promise<boolean> {
  return !actor && engine.hasModel && !(await visitorsUseModels(db));
}

export const summarizerRoutes = [
  route({
    method: 'post',
    path: '/summarize',
    summary: 'Summarize an article',
    access: 'public',
    environmentOf: ({ body }) => body.environment,
    body: summarizeRequestSchema,
    response: envelopeSchema,
    async handle({ services, actor, body, requestId, request }) {
      if (!actor && body.environment !== 'prod') {
        throw new AppError('unauthorized', `Sign in or send an API token to use ${body.environment}.`);
      }
      const heldBack = body.engine === 'auto' && (await modelNeedsSignIn(services, actor));
      const engine = heldBack ? 'offline' : body.engine;
      const envelope = await summarize(services, { ...body, engine }, { requestId, signal: request.signal });
      if (heldBack && envelope.status === 'ok') envelope.meta.warnings.push(OFFLINE_FOR_VISITORS);
      return envelope;
    },
  }),
  route({
    method: 'get',
    path: '/summarizer',
    summary: "Read the summarizer's limits",
    access: 'public',
    response: z.object({
      min_words: z.int(),
      max_characters: z.int(),
      model_available: z.boolean().describe('Whether this caller can use a model.'),
      model_needs_sign_in: z.boolean(),
      capture_on: z.boolean().describe('Whether an article is stored when its output fails.'),
    }),
    async handle({ services, actor }) {
      const needsSignIn = await modelNeedsSignIn(services, actor);
      return {
        min_words: MIN_ARTICLE_WORDS,
        max_characters: services.summarizer.maxCharacters,
        model_available: services.engine.hasModel && !needsSignIn,
        model_needs_sign_in: needsSignIn,
        capture_on: (await findOpenWindow(services.db, SUMMARIZER_PROMPT)) !== undefined,
      };
    },
  }),
];
