import { randomUUID } from 'node:crypto';
import { Hono } from 'hono';
import { AppError } from '@/lib/errors/app-error';
import { errorResponse } from './responses';
import { ROUTES } from './routes';
import { serveRoute } from './serve-route';
import type { Services } from './services';

export function createApi(services: Services): Hono {
  const api = new Hono();
  api.get('/api/health', (http) => http.json({ status: 'ok', version: services.version }));
  for (const route of ROUTES) {
    const path = `/api/v1${route.path.replace(/\{(\w+)\}/g, ':$1')}`;
    api.on(route.method, path, (http) => serveRoute(route, services, http));
  }
  api.notFound(() =>
    errorResponse(
      new AppError('not_found', 'There is no such route. Check the method and the path.'),
      randomUUID(),
    ),
  );
  return api;
}
