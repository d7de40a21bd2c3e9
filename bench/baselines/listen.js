import { createServer } from 'node:http';

/** @param {import('node:http').RequestListener} answer */
export function listen(answer) {
  const server = createServer(answer).listen(0, '127.0.0.1', () => {
    const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
    console.log(`http://127.0.0.1:${port}`);
  });
  return server;
}

/** @type {(response: import('node:http').ServerResponse, json: string) => void} */
export const sendJson = (response, json) =>
  void response
    .writeHead(200, { 'content-type': 'application/json', 'content-length': Buffer.byteLength(json) })
    .end(json);
