import { importChoicesSchema, importExport, previewImport } from '@/lib/langfuse/import/import-export';
import { importReportSchema } from '@/lib/langfuse/import/report';
import { MAX_EXPORT_MB } from '@/lib/langfuse/import/wording';
import { fileBody } from '../read-body';
import { route } from '../route';

const TAKES_EXPORT = {
  method: 'post',
  access: 'author',
  query: importChoicesSchema,
  body: fileBody,
  maxBodyMb: MAX_EXPORT_MB,
  response: importReportSchema,
} as const;

export const importRoutes = [
  route({
    ...TAKES_EXPORT,
    path: '/imports/langfuse/preview',
    summary: 'See what importing a Langfuse export would do',
    handle: ({ services, actor, body, query }) => previewImport(services, actor, body, query),
  }),
  route({
    ...TAKES_EXPORT,
    path: '/imports/langfuse',
    summary: 'Import a Langfuse export as drafts, all or nothing',
    handle: ({ services, actor, body, query }) => importExport(services, actor, body, query),
  }),
];
