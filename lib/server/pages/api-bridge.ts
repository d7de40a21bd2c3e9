import { MessageChannel, type MessagePort } from 'node:worker_threads';
import type { CallApi } from './pages';

// Pages only read, so a question has no method and no body.
interface Question {
  url: string;
  headers: [string, string][];
  replyTo: MessagePort;
}

/** On the thread that has the API. */
export function answerApiCalls(port: MessagePort, callApi: CallApi): void {
  port.on('message', async ({ url, headers, replyTo }: Question) => {
    try {
      const response = await callApi(new Request(url, { headers }));
      replyTo.postMessage([
        await response.text(),
        { status: response.status, headers: [...response.headers] },
      ]);
    } finally {
      replyTo.close();
    }
  });
}

/** On the thread that renders. */
export const callApiThrough =
  (port: MessagePort): CallApi =>
  ({ url, headers }) =>
    new Promise((resolve, reject) => {
      const { port1: reply, port2: replyTo } = new MessageChannel();
      reply.once('message', ([body, init]: [string, ResponseInit]) => resolve(new Response(body, init)));
      reply.once('close', () => reject(new Error('The API did not answer')));
      port.postMessage({ url, headers: [...headers], replyTo } satisfies Question, [replyTo]);
    });
