import { z } from 'zod';
import { type Route, route } from '../route';
import { accountRoutes } from './account';
import { authoringRoutes } from './authoring';
import { changeRoutes } from './changes';
import { promptRoutes } from './prompts';
import { resolveRoutes } from './resolve';
import { runRoutes } from './run';
import { schemaRoutes } from './schemas';
import { sessionRoutes } from './session';
import { summarizerRoutes } from './summarizer';
import { tokenRoutes } from './tokens';
import { userRoutes } from './users';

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
  ...sessionRoutes,
  ...accountRoutes,
  ...userRoutes,
  ...tokenRoutes,
  ...runRoutes,
  ...promptRoutes,
  ...schemaRoutes,
  ...changeRoutes,
  ...authoringRoutes,
  openApiRoute,
];
