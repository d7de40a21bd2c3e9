import { randomUUID } from 'node:crypto';
import { Hono } from 'hono';
import { AppError } from '@/lib/errors/app-error';
import { LANGFUSE, NATIVE } from './dialect';
import { ROUTES } from './routes';
import { LANGFUSE_ROUTES } from './routes/langfuse';
import { serveRoute } from './serve-route';
import type { Services } from './services';

export function createApi(services: Services): Hono {
  const api = new Hono();
  api.get('/api/health', (http) => http.json({ status: 'ok', version: services.version }));
  for (const route of ROUTES) {
    const path = NATIVE.root + route.path.replace(/\{(\w+)\}/g, ':$1');
    api.on(route.method, path, (http) => serveRoute(route, services, http));
  }
  for (const route of LANGFUSE_ROUTES) {
    // Their names hold slashes, which some clients do not encode.
    const path = LANGFUSE.root + route.path.replace('{name}', ':name{.+}');
    api.on(route.method, path, (http) => serveRoute(route, services, http, LANGFUSE));
  }
  api.notFound(({ req }) => {
    const [dialect, message] = req.path.startsWith('/api/public/')
      ? [
          LANGFUSE,
          "Of Langfuse's API, Promptgate serves only the reading of prompts. Send the rest to Langfuse.",
        ]
      : [NATIVE, 'There is no such route. Check the method and the path.'];
    return dialect.refuse(new AppError('not_found', message), randomUUID()).toResponse();
  });
  return api;
}
