import { z } from 'zod';
import { extractArticle } from '@/lib/documents/extract';
import { MAX_DOCUMENT_MB } from '@/lib/documents/limits';
import { fileBody } from '../read-body';
import { route } from '../route';

export const documentRoutes = [
  route({
    method: 'post',
    path: '/documents/extract',
    summary: 'Extract the article from a text, Markdown, HTML, PDF or DOCX file',
    access: 'public',
    environmentOf: () => 'any',
    query: z.object({
      encoding: z.string().max(40).optional().describe('Of a text file, when it cannot be detected.'),
    }),
    body: fileBody,
    maxBodyMb: MAX_DOCUMENT_MB,
    response: z.object({
      text: z.string(),
      title: z.string().nullable(),
      warnings: z.array(z.string()).optional().describe('What of the file is left out, if anything.'),
    }),
    handle: ({ body, query, request }) => extractArticle(body, { ...query, signal: request.signal }),
  }),
];
