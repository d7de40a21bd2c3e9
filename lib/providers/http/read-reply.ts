/** Several times the longest answer of any model, reasoning included. Counted after decompression. */
const MAX_REPLY_BYTES = 8 * 1024 * 1024;

async function readBytes(body: ReadableStream<Uint8Array>): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  // Leaving the loop cancels the stream, which closes the connection.
  for await (const chunk of body as unknown as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MAX_REPLY_BYTES) throw new RangeError('The reply is too large');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Reads a reply to its end before an SDK sees it, since the SDKs would hold an endless one in memory. */
export async function readReply(response: Response): Promise<Response> {
  if (!response.body) return response;
  const bytes = await readBytes(response.body).catch((error: unknown) => {
    if (response.ok) throw error;
    // An error's status and Retry-After are worth having without its words.
    return null;
  });
  return new Response(bytes, { status: response.status, headers: response.headers });
}
