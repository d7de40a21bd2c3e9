import { z } from 'zod';
import { parse } from '@/lib/errors/parse';
import { decodeUnicode } from '@/lib/text/decode';
import { parseJsonData } from '@/lib/text/parse-data';
import { readBytes, type Upload } from './read-bytes';
import type { Route } from './route';

export const DEFAULT_MAX_BODY_MB = 4;

/** As a route's `body`, takes a file's raw bytes in place of JSON, and its name from `?filename=`. */
export const fileBody = z.custom<{ name: string; bytes: Uint8Array }>();

export const fileQuery = z.object({
  filename: z
    .string('Add ?filename= with the name of the file.')
    .trim()
    .min(1, 'Give the name of the file.')
    .max(255)
    .describe('The name of the file, with its extension.'),
});

/** No body at all reads as `{}`. */
function parseJson(bytes: Uint8Array): unknown {
  const text = decodeUnicode(bytes, 'The request body');
  return text.trim() === '' ? {} : parseJsonData(text, 'The request body');
}

/** The body that a route declares, within the route's limit. */
export async function readBody(route: Route, upload: Upload): Promise<unknown> {
  const { body, maxBodyMb = DEFAULT_MAX_BODY_MB } = route;
  if (!body) return undefined;
  if (body !== fileBody) return parse(body, parseJson(await readBytes(upload, maxBodyMb, 'request body')));
  const { filename } = parse(fileQuery, Object.fromEntries(new URL(upload.request.url).searchParams));
  return { name: filename, bytes: await readBytes(upload, maxBodyMb, 'file') };
}
