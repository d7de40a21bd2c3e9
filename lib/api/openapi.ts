import { OpenAPIRegistry, OpenApiGeneratorV31, type RouteConfig } from '@asteasolutions/zod-to-openapi';
import type { z } from 'zod';
import { envelopeSchema } from '@/lib/engine/envelope';
import { errorSchema } from './responses';
import type { Route } from './route';

const json = (schema: z.ZodType) => ({ 'application/json': { schema } });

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
    request: {
      params: route.params as z.ZodObject | undefined,
      query: route.query as z.ZodObject | undefined,
      body: route.body && { content: json(route.body) },
    },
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
    servers: [{ url: '/api/v1' }],
  });
}
