import { z } from 'zod';
import { promptIdSchema } from '@/lib/library/reference';
import { exportQuerySchema, exportSuite } from '@/lib/suites/files/export-suite';
import { MAX_FILE_MB } from '@/lib/suites/files/formats';
import { importQuerySchema, importSuite, suiteImportSchema } from '@/lib/suites/files/import-suite';
import { addCases, saveSuite, suiteEditSchema } from '@/lib/suites/save-suite';
import { getSuite, suiteSchema } from '@/lib/suites/suite';
import { fileBody, fileQuery } from '../read-body';
import { download } from '../responses';
import { route } from '../route';

export const suiteRoutes = [
  route({
    method: 'get',
    path: '/suites/{agent}/{variant}',
    summary: "Read a prompt's test cases",
    access: 'viewer',
    params: promptIdSchema,
    response: suiteSchema,
    handle: ({ services, params }) => getSuite(services.db, params),
  }),
  route({
    method: 'put',
    path: '/suites/{agent}/{variant}',
    summary: "Replace a prompt's test cases",
    access: 'author',
    params: promptIdSchema,
    body: suiteEditSchema,
    maxBodyMb: 32,
    response: suiteSchema,
    handle: ({ services, actor, params, body }) => saveSuite(services.db, actor, params, body),
  }),
  route({
    method: 'post',
    path: '/suites/{agent}/{variant}/cases',
    summary: 'Add test cases to the end of a suite',
    access: 'author',
    params: promptIdSchema,
    body: suiteEditSchema.pick({ cases: true }),
    response: suiteSchema,
    handle: ({ services, actor, params, body }) => addCases(services.db, actor, params, body.cases),
  }),
  route({
    method: 'post',
    path: '/suites/{agent}/{variant}/import',
    summary: 'Import test cases from CSV, TSV, XLSX, JSON, JSON Lines or YAML',
    access: 'author',
    params: promptIdSchema,
    // Strict, because with `preview` misspelt the file would be stored.
    query: importQuerySchema.extend(fileQuery.shape),
    body: fileBody,
    maxBodyMb: MAX_FILE_MB,
    response: suiteImportSchema,
    handle: ({ services, actor, params, query, body, request }) =>
      importSuite(services, actor, params, { ...query, file: body, signal: request.signal }),
  }),
  route({
    method: 'get',
    path: '/suites/{agent}/{variant}/export',
    summary: "Download a prompt's test cases as a file that imports back unchanged",
    access: 'viewer',
    params: promptIdSchema,
    query: exportQuerySchema,
    response: z.string().describe('The file, in the format asked for.'),
    mediaType: 'application/octet-stream',
    async handle({ services, params, query, request }) {
      const { bytes, ...file } = await exportSuite(services, params, query.format, request.signal);
      return download(bytes, file);
    },
  }),
];
