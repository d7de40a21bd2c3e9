import { z } from 'zod';
import { AppError } from '@/lib/errors/app-error';
import { parse } from '@/lib/errors/parse';
import { decodeText } from '@/lib/text/decode';
import type { Route } from './route';

export const DEFAULT_MAX_BODY_MB = 4;
const MAX_NESTING = 100;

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

function isTooDeep(value: unknown, room: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return room === 0 || Object.values(value).some((inner) => isTooDeep(inner, room - 1));
}

/** No body at all reads as `{}`. */
function parseJson(bytes: Uint8Array): unknown {
  const text = decodeText(bytes, 'The request body');
  let value: unknown;
  try {
    value = text.trim() === '' ? {} : JSON.parse(text);
  } catch {
    throw new AppError(
      'validation_error',
      'The request body is not valid JSON. Check its quotes, commas and escapes.',
    );
  }
  if (!isTooDeep(value, MAX_NESTING)) return value;
  throw new AppError(
    'validation_error',
    `The request body nests more than ${MAX_NESTING} levels deep. Flatten it.`,
  );
}

/** The body that a route declares, within the route's limit. */
export async function readBody(route: Route, request: Request): Promise<unknown> {
  const { body, maxBodyMb = DEFAULT_MAX_BODY_MB } = route;
  if (!body) return undefined;
  if (body !== fileBody) return parse(body, parseJson(await readBytes(request, maxBodyMb, 'request body')));
  const { filename } = parse(fileQuery, Object.fromEntries(new URL(request.url).searchParams));
  return { name: filename, bytes: await readBytes(request, maxBodyMb, 'file') };
}
