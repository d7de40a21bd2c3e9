import { z } from 'zod';
import { servedPromptSchema } from '@/lib/engine/served-prompt';
import { queryFlagSchema } from '@/lib/errors/fields';
import { referenceSchema } from '@/lib/library/reference';
import type { ResolvedPrompt } from '@/lib/library/resolved-prompt';
import { Reply } from '../reply';
import { route } from '../route';
import { serializePrompt } from '../serialize-prompt';
import type { Services } from '../services';

export const REFERENCE_PATH = '{agent}/{environment}/{variant}/{version}';

const CACHE_CONTROL = 'private, no-cache';

export const fallbackQuery = z.object({
  fallback: queryFlagSchema.optional().describe('Lets a pin that matches nothing float to latest.'),
});

export function promptReply(
  { engine }: Services,
  prompt: ResolvedPrompt,
  ifNoneMatch?: string | null,
): Reply {
  const { json, etag } = serializePrompt(engine, prompt);
  // A proxy that compresses marks the tag as weak, and a client may send several.
  return ifNoneMatch?.includes(etag)
    ? new Reply(304, null, { etag, 'cache-control': CACHE_CONTROL })
    : new Reply(200, json, { etag, 'cache-control': CACHE_CONTROL, 'content-type': 'application/json' });
}

export const resolveRoute = route({
  method: 'get',
  path: `/resolve/${REFERENCE_PATH}`,
  summary: 'Resolve a reference to a version. Answers 304 to a current If-None-Match',
  access: 'viewer',
  environmentOf: ({ params }) => params.environment,
  params: referenceSchema,
  query: fallbackQuery,
  response: servedPromptSchema,
  handle: async ({ services, params, query, request }) =>
    promptReply(services, await services.resolve(params, query), request.headers.get('if-none-match')),
});
