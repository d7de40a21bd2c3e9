import { z } from 'zod';
import { choiceSchema, environmentOfChoice, getPrompt } from '@/lib/langfuse/serve/get-prompt';
import { listPrompts, listQuerySchema } from '@/lib/langfuse/serve/list-prompts';
import { environmentOfLabel } from '@/lib/langfuse/serve/numbering';
import { originOf } from '../origin';
import { type Route, route } from '../route';

const refusedWrite = (method: Route['method'], path: string) =>
  route({
    method,
    path,
    summary: 'Refuse a write, and point to the gate',
    access: 'viewer',
    environmentOf: () => 'any',
    response: z.unknown(),
    async handle({ services, request }) {
      const message = `Prompts change only through Promptgate's gate, after tests and an approval. Open a draft at ${originOf(services, request)}/changes/new, or with POST /api/v1/changes.`;
      return Response.json(
        { message, error: 'MethodNotAllowedError' },
        { status: 405, headers: { allow: 'GET' } },
      );
    },
  });

/** Langfuse's prompt API, below its own root. It is their contract, so our OpenAPI document leaves it out. */
export const LANGFUSE_ROUTES = [
  route({
    method: 'get',
    path: '/prompts',
    summary: 'List released prompts',
    access: 'viewer',
    environmentOf: ({ query }) => environmentOfLabel(query.label ?? '') ?? 'any',
    query: listQuerySchema,
    response: z.unknown(),
    handle: ({ services, query, tokenEnvironment }) => listPrompts(services, query, tokenEnvironment),
  }),
  route({
    method: 'get',
    path: '/prompts/{name}',
    summary: 'Read a released version, by label or by number',
    access: 'viewer',
    environmentOf: ({ query }) => environmentOfChoice(query) ?? 'any',
    params: z.object({ name: z.string().max(1000) }),
    query: choiceSchema,
    response: z.unknown(),
    handle: ({ services, params, query, tokenEnvironment }) =>
      getPrompt(services, params.name, query, tokenEnvironment),
  }),
  refusedWrite('post', '/prompts'),
  refusedWrite('patch', '/prompts/{name}'),
  refusedWrite('delete', '/prompts/{name}'),
];
