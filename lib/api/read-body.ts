import { z } from 'zod';
import { AppError } from '@/lib/errors/app-error';
import { parse } from '@/lib/errors/parse';
import { decodeUnicode } from '@/lib/text/decode';
import { parseJsonData } from '@/lib/text/parse-data';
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

async function readBytes(
  request: Request,
  maxMb: number,
  what: 'file' | 'request body',
): Promise<Uint8Array> {
  function checkSize(size: number): void {
    if (size <= maxMb * 1024 * 1024) return;
    throw new AppError('too_large', `The ${what} is over ${maxMb} MB. Send less at once.`);
  }
  checkSize(Number(request.headers.get('content-length')) || 0);
  const chunks: Uint8Array[] = [];
  const reader = request.body?.getReader();
  try {
    let size = 0;
    for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
      size += next.value.length;
      checkSize(size);
      chunks.push(next.value);
    }
  } finally {
    reader?.releaseLock();
  }
  return Buffer.concat(chunks);
}

/** No body at all reads as `{}`. */
function parseJson(bytes: Uint8Array): unknown {
  const text = decodeUnicode(bytes, 'The request body');
  return text.trim() === '' ? {} : parseJsonData(text, 'The request body');
}

/** The body that a route declares, within the route's limit. */
export async function readBody(route: Route, request: Request): Promise<unknown> {
  const { body, maxBodyMb = DEFAULT_MAX_BODY_MB } = route;
  if (!body) return undefined;
  if (body !== fileBody) return parse(body, parseJson(await readBytes(request, maxBodyMb, 'request body')));
  const { filename } = parse(fileQuery, Object.fromEntries(new URL(request.url).searchParams));
  return { name: filename, bytes: await readBytes(request, maxBodyMb, 'file') };
}
