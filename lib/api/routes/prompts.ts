import type { z } from 'zod';
import { jsonObjectSchema } from '@/lib/contracts/json-object-schema';
import { inputContractOf } from '@/lib/engine/input-contract';
import { describePrompt, promptDetailSchema } from '@/lib/library/describe-prompt';
import { listPrompts, promptListSchema, promptQuerySchema } from '@/lib/library/list-prompts';
import { promptIdSchema, semverSchema } from '@/lib/library/reference';
import { requireVersion, storedVersionSchema, toStoredVersion } from '@/lib/library/stored-version';
import { route } from '../route';

export const versionParams = promptIdSchema.extend({ version: semverSchema });

const versionDetailSchema = storedVersionSchema.extend({
  inputs: jsonObjectSchema.describe('A JSON Schema of all that a caller may send.'),
});

export type VersionDetail = z.infer<typeof versionDetailSchema>;

export const promptRoutes = [
  route({
    method: 'get',
    path: '/prompts',
    summary: 'List and search prompts',
    access: 'viewer',
    query: promptQuerySchema,
    response: promptListSchema,
    handle: ({ services, query }) => listPrompts(services.db, query),
  }),
  route({
    method: 'get',
    path: '/prompts/{agent}/{variant}',
    summary: "Read a prompt's history, and what each environment serves",
    access: 'viewer',
    params: promptIdSchema,
    response: promptDetailSchema,
    handle: ({ services, params }) => describePrompt(services.db, params),
  }),
  route({
    method: 'get',
    path: '/prompts/{agent}/{variant}/versions/{version}',
    summary: 'Read one version',
    access: 'viewer',
    params: versionParams,
    response: versionDetailSchema,
    async handle({ services: { db, engine }, params }) {
      const version = await toStoredVersion(db, await requireVersion(db, params, params.version));
      return { ...version, inputs: inputContractOf(version, engine.applicationOf(version)) };
    },
  }),
];
