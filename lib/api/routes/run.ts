import { z } from 'zod';
import { jsonObjectSchema } from '@/lib/contracts/json-object-schema';
import { envelopeSchema } from '@/lib/engine/envelope';
import { referenceSchema } from '@/lib/library/reference';
import { route } from '../route';
import { fallbackQuery, REFERENCE_PATH } from './resolve';

export const runBodySchema = z.strictObject({
  input: jsonObjectSchema.default({}).describe("A value for each of the prompt's variables."),
  engine: z.enum(['auto', 'offline'], 'Use auto or offline.').default('auto'),
});

export const runRoutes = [
  route({
    method: 'post',
    path: `/run/${REFERENCE_PATH}`,
    summary: 'Run a released prompt',
    access: 'viewer',
    environmentOf: ({ params }) => params.environment,
    params: referenceSchema,
    query: fallbackQuery,
    body: runBodySchema,
    response: envelopeSchema,
    async handle({ services, params, query, body, requestId, request }) {
      const prompt = await services.resolve(params, query);
      const options = { requestId, origin: params.environment, signal: request.signal, engine: body.engine };
      return (await services.engine.run(prompt, body.input, options)).envelope;
    },
  }),
  route({
    method: 'post',
    path: `/validate/${REFERENCE_PATH}`,
    summary: "Check the output of an application's own model call",
    access: 'viewer',
    environmentOf: ({ params }) => params.environment,
    params: referenceSchema,
    query: fallbackQuery,
    body: z.strictObject({
      output: z.string().describe("The model's raw text."),
      input: jsonObjectSchema.optional().describe('The input that it answers, for checks that need it.'),
    }),
    response: envelopeSchema,
    async handle({ services, params, query, body, requestId }) {
      const prompt = await services.resolve(params, query);
      return (await services.engine.validate(prompt, body, { requestId, origin: params.environment }))
        .envelope;
    },
  }),
];
