import { request as http, type IncomingMessage } from 'node:http';
import { request as https } from 'node:https';
import { brotliDecompressSync, unzipSync } from 'node:zlib';

/** Several times the longest answer of any model, reasoning included. It holds after decompression too. */
const MAX_REPLY_BYTES = 8 * 1024 * 1024;

/** A reply that has been read to its end. It has no stream, which would cost more to make than all the rest. */
class WholeResponse extends Response {
  constructor(
    private readonly content: string,
    { statusCode: status, headersDistinct }: IncomingMessage,
  ) {
    const headers = Object.entries(headersDistinct).map(([name, values]): [string, string] => [
      name,
      `${values?.join(', ')}`,
    ]);
    super(null, { status, headers });
  }

  override text = async () => this.content;
  override json = async () => JSON.parse(this.content);
}

const utf8 = new TextDecoder();

/** Compression is not asked for, but a gateway may apply it anyway. */
function decode(bytes: Buffer, encoding = ''): string {
  const limit = { maxOutputLength: MAX_REPLY_BYTES };
  if (/gzip|deflate/i.test(encoding)) return utf8.decode(unzipSync(bytes, limit));
  return utf8.decode(/br/i.test(encoding) ? brotliDecompressSync(bytes, limit) : bytes);
}

function readBytes(reply: IncomingMessage): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    reply.on('error', reject).on('end', () => resolve(Buffer.concat(chunks)));
    reply.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size > MAX_REPLY_BYTES) reply.destroy(new RangeError('The reply is too large'));
      else chunks.push(chunk);
    });
  });
}

/**
 * What the SDKs call in place of `fetch`. It reads the reply first, since they would hold an endless one in
 * memory. It follows no redirect, which would carry the prompt, and perhaps the key, somewhere else.
 */
export async function post(
  url: string,
  headers: Record<string, string>,
  init?: RequestInit,
): Promise<Response> {
  const reply = await new Promise<IncomingMessage>((resolve, reject) => {
    const options = { method: 'POST', headers, signal: init?.signal ?? undefined };
    const request = (/^https:/i.test(url) ? https : http)(url, options, resolve).on('error', reject);
    // Unheard, an offer to change protocols would leave the request with neither a reply nor an error.
    request.on('upgrade', (_offer, socket) => {
      socket.destroy();
      reject(new Error('The reply is not HTTP'));
    });
    request.end(init?.body);
  });
  try {
    return new WholeResponse(decode(await readBytes(reply), reply.headers['content-encoding']), reply);
  } catch (error) {
    if ((reply.statusCode ?? 0) < 300) throw error;
    // An error's status and Retry-After are worth having without its words.
    return new WholeResponse('', reply);
  }
}
