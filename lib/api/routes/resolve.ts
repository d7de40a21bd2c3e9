import { createHash } from 'node:crypto';
import { z } from 'zod';
import type { PromptData } from '@/lib/client/types';
import type { Engine } from '@/lib/engine/engine';
import { servedPromptSchema, toServedPrompt } from '@/lib/engine/served-prompt';
import { referenceSchema } from '@/lib/library/reference';
import type { ResolvedPrompt } from '@/lib/library/resolver';
import { route } from '../route';

export const REFERENCE_PATH = '{agent}/{environment}/{variant}/{version}';

export const fallbackQuery = z.object({
  fallback: z
    .stringbool('Use true or false.')
    .optional()
    .describe('Lets a pin that matches nothing float to latest.'),
});

// The resolver hands out the same object until the library changes, so each is serialized once.
const serialized = new WeakMap<ResolvedPrompt, { json: string; etag: string }>();

function serialize(engine: Engine, prompt: ResolvedPrompt): { json: string; etag: string } {
  let entry = serialized.get(prompt);
  if (!entry) {
    const json = JSON.stringify(toServedPrompt(engine, prompt) satisfies PromptData);
    entry = { json, etag: `"${createHash('sha256').update(json).digest('base64url')}"` };
    serialized.set(prompt, entry);
  }
  return entry;
}

export const resolveRoutes = [
  route({
    method: 'get',
    path: `/resolve/${REFERENCE_PATH}`,
    summary: 'Resolve a reference to a version. Answers 304 to a current If-None-Match',
    access: 'viewer',
    environmentOf: ({ params }) => params.environment,
    params: referenceSchema,
    query: fallbackQuery,
    response: servedPromptSchema,
    async handle({ services, params, query, request }) {
      const { json, etag } = serialize(services.engine, await services.resolve(params, query));
      const headers = { etag, 'cache-control': 'private, no-cache' };
      // A proxy that compresses marks the tag as weak, and a client may send several.
      if (request.headers.get('if-none-match')?.includes(etag))
        return new Response(null, { status: 304, headers });
      return new Response(json, { headers: { ...headers, 'content-type': 'application/json' } });
    },
  }),
];
