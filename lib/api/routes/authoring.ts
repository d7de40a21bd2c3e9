import { z } from 'zod';
import { envelopeSchema } from '@/lib/engine/envelope';
import { inspectDraft, inspectionSchema } from '@/lib/gate/authoring/inspect-draft';
import { starterSchema } from '@/lib/gate/authoring/starters';
import { draftOf, requireChange } from '@/lib/gate/changes/change';
import { runnableOf } from '@/lib/gate/changes/draft';
import { referenceSchema } from '@/lib/library/reference';
import type { Runnable } from '@/lib/library/version';
import { type RouteContext, route } from '../route';
import { changeParams } from './changes';
import { REFERENCE_PATH } from './resolve';
import { runBodySchema } from './run';

const trialSchema = z
  .object({ envelope: envelopeSchema, raw: z.string().nullable().describe("The model's own text.") })
  .meta({ id: 'Trial' });

function tryOut(
  prompt: Runnable,
  { services, body, requestId, request }: RouteContext<unknown, unknown, z.infer<typeof runBodySchema>>,
) {
  const options = { requestId, signal: request.signal, engine: body.engine };
  return services.engine.run(prompt, body.input, { ...options, origin: 'playground' });
}

export const authoringRoutes = [
  route({
    method: 'get',
    path: '/starters',
    summary: 'List the starting points for a new prompt',
    access: 'viewer',
    response: z.object({ starters: z.array(starterSchema) }),
    handle: async ({ services }) => ({ starters: services.starters }),
  }),
  route({
    method: 'post',
    path: '/changes/{id}/inspect',
    summary: "Preview a change's messages, with its checklist and required bump",
    access: 'viewer',
    params: changeParams,
    body: runBodySchema.pick({ input: true }),
    response: inspectionSchema,
    handle: ({ services, params, body }) => inspectDraft(services, params.id, body.input),
  }),
  route({
    method: 'post',
    path: '/changes/{id}/playground',
    summary: 'Try a change, and see the raw output',
    access: 'author',
    params: changeParams,
    body: runBodySchema,
    response: trialSchema,
    async handle(context) {
      const { db } = context.services;
      return tryOut(await runnableOf(db, draftOf(await requireChange(db, context.params.id))), context);
    },
  }),
  route({
    method: 'post',
    path: `/playground/${REFERENCE_PATH}`,
    summary: 'Try a released version, and see the raw output',
    access: 'viewer',
    params: referenceSchema,
    body: runBodySchema,
    response: trialSchema,
    handle: async (context) => tryOut(await context.services.resolve(context.params), context),
  }),
];
