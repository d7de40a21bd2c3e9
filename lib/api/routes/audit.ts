import { z } from 'zod';
import { exportEvents, exportQuerySchema } from '@/lib/audit/export-events';
import type { Scope } from '@/lib/audit/filter';
import { eventListSchema, eventQuerySchema, listEvents } from '@/lib/audit/list-events';
import { headSchema, verificationSchema, verifyChain } from '@/lib/audit/verify-chain';
import { type Actor, hasRole } from '@/lib/auth/actor';
import { download } from '../responses';
import { route } from '../route';

const scopeOf = (actor: Actor): Scope => (hasRole(actor, 'admin') ? 'everything' : 'library');

export const auditRoutes = [
  route({
    method: 'get',
    path: '/audit',
    summary: 'Read the audit log, newest first. Only admins see account and token events',
    access: 'reviewer',
    query: eventQuerySchema,
    response: eventListSchema,
    handle: ({ services, actor, query }) => listEvents(services.db, query, scopeOf(actor)),
  }),
  route({
    method: 'get',
    path: '/audit/export',
    summary: 'Download the audit log, oldest first, as CSV or JSON Lines',
    access: 'reviewer',
    query: exportQuerySchema,
    response: z.string().describe('The file, as text/csv or application/jsonl.'),
    async handle({ services, actor, query }) {
      const { body, ...file } = exportEvents(services.db, query, scopeOf(actor));
      return download(body, file);
    },
  }),
  route({
    method: 'get',
    path: '/audit/verify',
    summary: "Check the audit log's hash chain",
    access: 'reviewer',
    query: z.strictObject({
      head: headSchema.optional().describe('An earlier head, which the log must still contain.'),
    }),
    response: verificationSchema,
    handle: ({ services, query }) => verifyChain(services.db, query.head),
  }),
];
