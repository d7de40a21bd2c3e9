import { z } from 'zod';
import { type Route, route } from '../route';
import { accountRoutes } from './account';
import { auditRoutes } from './audit';
import { authoringRoutes } from './authoring';
import { captureRoutes } from './captures';
import { changeRoutes } from './changes';
import { documentRoutes } from './documents';
import { eventRoutes } from './events';
import { healthRoutes } from './health';
import { importRoutes } from './imports';
import { metricsRoute } from './metrics';
import { policyRoutes } from './policies';
import { promptRoutes } from './prompts';
import { providerRoutes } from './providers';
import { readyRoute } from './ready';
import { releaseRoutes } from './releases';
import { resolveRoute } from './resolve';
import { reviewRoutes } from './reviews';
import { runRoutes } from './run';
import { schemaRoutes } from './schemas';
import { sessionRoutes } from './session';
import { suiteRoutes } from './suites';
import { summarizerRoutes } from './summarizer';
import { testRunRoutes } from './test-runs';
import { tokenRoutes } from './tokens';
import { userRoutes } from './users';
import { webhookRoutes } from './webhooks';

/** Made once: anyone may ask for it, and making it holds up every other request. */
let document: object | undefined;

const openApiRoute = route({
  method: 'get',
  path: '/openapi.json',
  summary: 'Read this document',
  access: 'public',
  response: z.unknown(),
  async handle({ services }) {
    const { openApiDocument } = await import('../openapi');
    document ??= openApiDocument(ROUTES, services.version);
    return document;
  },
});

export const ROUTES: Route[] = [
  resolveRoute,
  ...eventRoutes,
  ...summarizerRoutes,
  ...documentRoutes,
  ...sessionRoutes,
  ...accountRoutes,
  ...userRoutes,
  ...tokenRoutes,
  ...runRoutes,
  ...promptRoutes,
  ...schemaRoutes,
  ...changeRoutes,
  ...authoringRoutes,
  ...importRoutes,
  ...suiteRoutes,
  ...testRunRoutes,
  ...reviewRoutes,
  ...releaseRoutes,
  ...policyRoutes,
  ...healthRoutes,
  metricsRoute,
  readyRoute,
  ...webhookRoutes,
  ...captureRoutes,
  ...providerRoutes,
  ...auditRoutes,
  openApiRoute,
];
