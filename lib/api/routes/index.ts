import { z } from 'zod';
import { type Route, route } from '../route';
import { authoringRoutes } from './authoring';
import { changeRoutes } from './changes';
import { promptRoutes } from './prompts';
import { resolveRoutes } from './resolve';
import { runRoutes } from './run';
import { schemaRoutes } from './schemas';
import { summarizerRoutes } from './summarizer';

const openApiRoute = route({
  method: 'get',
  path: '/openapi.json',
  summary: 'Read this document',
  access: 'public',
  response: z.unknown(),
  async handle({ services }) {
    const { openApiDocument } = await import('../openapi');
    return openApiDocument(ROUTES, services.version);
  },
});

export const ROUTES: Route[] = [
  ...resolveRoutes,
  ...summarizerRoutes,
  ...runRoutes,
  ...promptRoutes,
  ...schemaRoutes,
  ...changeRoutes,
  ...authoringRoutes,
  openApiRoute,
];
