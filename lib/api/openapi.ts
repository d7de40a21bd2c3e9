import { OpenAPIRegistry, OpenApiGeneratorV31, type RouteConfig } from '@asteasolutions/zod-to-openapi';
import type { z } from 'zod';
import { envelopeSchema } from '@/lib/engine/envelope';
import { NATIVE } from './dialect';
import { DEFAULT_MAX_BODY_MB, fileBody, fileQuery } from './read-body';
import { errorSchema } from './responses';
import type { Route } from './route';

const json = (schema: z.ZodType) => ({ 'application/json': { schema } });

function describeRequest({ body, maxBodyMb = DEFAULT_MAX_BODY_MB, ...route }: Route): RouteConfig['request'] {
  const params = route.params as z.ZodObject | undefined;
  const query = route.query as z.ZodObject | undefined;
  if (body !== fileBody) {
    return { params, query, body: body && { description: `Up to ${maxBodyMb} MB.`, content: json(body) } };
  }
  return {
    params,
    query: fileQuery.extend(query?.shape ?? {}),
    body: {
      description: `The file's bytes, not a form. Up to ${maxBodyMb} MB.`,
      required: true,
      content: { 'application/octet-stream': { schema: { type: 'string', format: 'binary' } } },
    },
  };
}

function describe(route: Route): RouteConfig {
  const isPublic = route.access === 'public';
  const limited = route.environmentOf ? ' A token that is limited to an environment may use it there.' : '';
  return {
    method: route.method,
    path: route.path,
    summary: route.summary,
    description: isPublic
      ? 'Open without signing in.'
      : `Needs the role ${route.access} or higher.${limited}`,
    tags: [route.path.split('/')[1] ?? ''],
    security: isPublic ? [{}, { token: [] }] : [{ token: [] }],
    request: describeRequest(route),
    responses: {
      [route.status ?? 200]: {
        description: 'Success',
        content: { [route.mediaType ?? 'application/json']: { schema: route.response } },
      },
      default: {
        description: 'Failure',
        content: json(route.response === envelopeSchema ? envelopeSchema.or(errorSchema) : errorSchema),
      },
    },
  };
}

/** The OpenAPI document, made from the same declarations as the router, so the two cannot drift. */
export function openApiDocument(routes: Route[], version: string): object {
  const registry = new OpenAPIRegistry();
  registry.registerComponent('securitySchemes', 'token', { type: 'http', scheme: 'bearer' });
  for (const route of routes) registry.registerPath(describe(route));
  return new OpenApiGeneratorV31(registry.definitions).generateDocument({
    openapi: '3.1.0',
    info: { title: 'Promptgate', version, license: { name: 'MIT', identifier: 'MIT' } },
    servers: [{ url: NATIVE.root }],
  });
}
