import { z } from 'zod';
import { listAlerts } from '@/db/alerts';
import { findRequest } from '@/db/requests';
import { AppError } from '@/lib/errors/app-error';
import { acceptAlert } from '@/lib/health/alerts/accept-alert';
import { alertSchema } from '@/lib/health/alerts/alert';
import { reportHealth, reportQuerySchema, reportSchema } from '@/lib/health/reports/report';
import { type RequestRecord, requestRecordSchema } from '@/lib/health/request-record';
import { pageFields } from '@/lib/library/page';
import { promptIdSchema } from '@/lib/library/reference';
import { idParams } from '../id-params';
import { route } from '../route';

// Each reader first stores what is waiting, so that a request can be looked up as soon as it is answered.
export const healthRoutes = [
  route({
    method: 'get',
    path: '/telemetry',
    summary: 'Report the health and cost of all prompts',
    access: 'viewer',
    query: reportQuerySchema,
    response: reportSchema,
    async handle({ services, query }) {
      await services.recorder.flush();
      return reportHealth(services.db, query);
    },
  }),
  route({
    method: 'get',
    path: '/prompts/{agent}/{variant}/telemetry',
    summary: 'Report the health and cost of one prompt',
    access: 'viewer',
    params: promptIdSchema,
    query: reportQuerySchema,
    response: reportSchema,
    async handle({ services, params, query }) {
      await services.recorder.flush();
      return reportHealth(services.db, query, params);
    },
  }),
  route({
    method: 'get',
    path: '/requests/{request_id}',
    summary: 'Look up a run or a validation by its request id',
    access: 'viewer',
    params: z.object({ request_id: z.string().trim().toLowerCase() }),
    response: requestRecordSchema,
    async handle({ services, params }) {
      await services.recorder.flush();
      const record = await findRequest(services.db, params.request_id);
      if (record) return record as RequestRecord;
      throw new AppError(
        'not_found',
        "No run has this request id. It may have expired, or been refused before it reached a prompt: look in the server's log.",
      );
    },
  }),
  route({
    method: 'get',
    path: '/alerts',
    summary: 'List alerts, newest first',
    access: 'viewer',
    query: z.object({
      status: z.enum(['open', 'closed']).optional(),
      subject: z.string().optional(),
      ...pageFields,
    }),
    response: z.object({ alerts: z.array(alertSchema) }),
    async handle({ services, query }) {
      await services.recorder.flush();
      return {
        alerts: (await listAlerts(services.db, query, query)).map((alert) => alertSchema.parse(alert)),
      };
    },
  }),
  route({
    method: 'post',
    path: '/alerts/{id}/accept',
    summary: 'Close an alert. For drift, the present failure rate becomes the baseline',
    access: 'reviewer',
    params: idParams('an alert'),
    response: alertSchema,
    handle: ({ services, actor, params }) => acceptAlert(services.db, actor, params.id),
  }),
];
