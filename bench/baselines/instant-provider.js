// Answers any chat completion at once. GET /calls says how many it has answered. As a proxy, it refuses.
import { listen, sendJson } from './listen.js';

const COMPLETION = JSON.stringify({
  id: 'chatcmpl-1',
  object: 'chat.completion',
  created: 1,
  model: 'gpt-5.6-luna',
  choices: [
    {
      index: 0,
      finish_reason: 'stop',
      message: { role: 'assistant', content: 'Your order left us today, and should come on Friday.' },
    },
  ],
  usage: { prompt_tokens: 280, completion_tokens: 12, total_tokens: 292 },
});

let calls = 0;
listen((request, response) => {
  if (request.method === 'GET') return sendJson(response, `${calls}`);
  calls++;
  request.resume().on('end', () => sendJson(response, COMPLETION));
}).on('connect', (_request, socket) => socket.on('error', () => {}).end('HTTP/1.1 403 Forbidden\r\n\r\n'));
