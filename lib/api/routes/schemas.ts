import { z } from 'zod';
import {
  checkRequestSchema,
  checkSchema,
  schemaCheckSchema,
  verdictSchema,
} from '@/lib/contracts/check-schema';
import { jsonObjectSchema } from '@/lib/contracts/json-object-schema';
import { registerSchema, schemaNameSchema } from '@/lib/contracts/register-schema';
import {
  describeSchema,
  listSchemas,
  registeredSchemaSchema,
  requireSchema,
  schemaDetailSchema,
  schemaListSchema,
} from '@/lib/contracts/registry';
import { judgeValue } from '@/lib/contracts/validator';
import { route } from '../route';

const named = z.strictObject({ name: schemaNameSchema });

export const schemaRoutes = [
  route({
    method: 'get',
    path: '/schemas',
    summary: 'List the schemas',
    access: 'viewer',
    response: schemaListSchema,
    handle: ({ services }) => listSchemas(services.db),
  }),
  route({
    method: 'post',
    path: '/schemas',
    summary: 'Register a schema',
    access: 'author',
    body: named.extend({ schema: jsonObjectSchema }),
    response: registeredSchemaSchema,
    status: 201,
    handle: ({ services, actor, body }) => registerSchema(services.db, actor, body),
  }),
  route({
    method: 'post',
    path: '/schemas/check',
    summary: 'Check a schema without registering it',
    access: 'viewer',
    body: checkRequestSchema,
    response: schemaCheckSchema,
    handle: ({ services, body }) => checkSchema(services.db, body),
  }),
  route({
    method: 'get',
    path: '/schemas/{name}',
    summary: 'Read a schema, and which versions use it',
    access: 'viewer',
    params: named,
    response: schemaDetailSchema,
    handle: ({ services, params }) => describeSchema(services.db, params.name),
  }),
  route({
    method: 'post',
    path: '/schemas/{name}/validate',
    summary: 'Check a value against a schema',
    access: 'viewer',
    params: named,
    body: z.strictObject({ value: z.unknown().refine((value) => value !== undefined) }),
    response: verdictSchema,
    async handle({ services, params, body }) {
      return judgeValue((await requireSchema(services.db, params.name)).schema, body.value);
    },
  }),
];
