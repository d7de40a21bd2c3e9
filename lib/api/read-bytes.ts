import { AppError } from '@/lib/errors/app-error';

export const STALL_SECONDS = 15;

export interface Upload {
  request: Request;
  /** Whether the last byte has come already, as that of a small body has by the time it is asked for. */
  arrived: boolean;
}

const unfinished = (cause: string) =>
  new AppError('validation_error', `The request body ${cause}. Check the connection, and send it again.`);

const cutOff = () => Promise.reject(unfinished('was cut off'));

/** A body that stalls is refused like any other bad input. Node.js alone would wait five minutes and say nothing. */
function nextChunk(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<Uint8Array | undefined> {
  return new Promise((resolve, reject) => {
    const giveUp = () => reject(unfinished(`stopped arriving for ${STALL_SECONDS} seconds`));
    const timer = setTimeout(giveUp, STALL_SECONDS * 1000);
    reader
      .read()
      .then(({ value }) => value, cutOff)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}

export async function readBytes(
  { request, arrived }: Upload,
  maxMb: number,
  what: 'file' | 'request body',
): Promise<Uint8Array> {
  function checkSize(size: number): void {
    if (size <= maxMb * 1024 * 1024) return;
    throw new AppError('too_large', `The ${what} is over ${maxMb} MB. Send less at once.`);
  }
  const declared = request.headers.get('content-length');
  checkSize(Number(declared) || 0);
  // It cannot stall or grow, so it needs no stream.
  if (arrived && declared) return new Uint8Array(await request.arrayBuffer().catch(cutOff));

  const reader = request.body?.getReader();
  if (!reader) return new Uint8Array();
  const chunks: Uint8Array[] = [];
  try {
    let size = 0;
    for (let chunk = await nextChunk(reader); chunk; chunk = await nextChunk(reader)) {
      size += chunk.length;
      checkSize(size);
      chunks.push(chunk);
    }
  } finally {
    reader.releaseLock();
  }
  return Buffer.concat(chunks);
}
