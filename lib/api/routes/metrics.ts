import { z } from 'zod';
import { AppError } from '@/lib/errors/app-error';
import { route } from '../route';

export const metricsRoute = route({
  method: 'get',
  path: '/metrics',
  summary: "Read this server's metrics, for Prometheus",
  access: 'viewer',
  response: z.string().describe("Prometheus's text format, as text/plain."),
  async handle({ services }) {
    if (!services.metrics) throw new AppError('not_found', 'Only a server keeps metrics. Ask one.');
    const { type, text } = await services.metrics.scrape();
    return new Response(text, { headers: { 'content-type': type } });
  },
});
