import { AppError } from '@/lib/errors/app-error';
import { decodeText } from '@/lib/text/decode';

const MAX_BODY_MB = 4;
const MAX_BODY_BYTES = MAX_BODY_MB * 1024 * 1024;
const MAX_NESTING = 100;

const tooLarge = () =>
  new AppError('too_large', `The request body is over ${MAX_BODY_MB} MB. Send less at once.`);

async function readBytes(request: Request): Promise<Uint8Array> {
  if (Number(request.headers.get('content-length')) > MAX_BODY_BYTES) throw tooLarge();
  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
    size += next.value.length;
    if (size > MAX_BODY_BYTES) throw tooLarge();
    chunks.push(next.value);
  }
  return Buffer.concat(chunks);
}

function isTooDeep(value: unknown, room: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return room === 0 || Object.values(value).some((inner) => isTooDeep(inner, room - 1));
}

/** The request's JSON. No body at all reads as `{}`. */
export async function readJson(request: Request): Promise<unknown> {
  const text = decodeText(await readBytes(request), 'The request body');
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
