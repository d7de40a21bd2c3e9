// A service that sends support tickets to a queue. See docs/client.md.
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { createClient, PromptgateError } from 'promptgate/client';

const PROMPT = 'support/prod/classify-ticket/latest';

/** @type {import('promptgate/client').Client<import('./promptgate.types.js').Prompts>} */
const prompts = createClient({
  baseUrl: process.env.PROMPTGATE_URL ?? 'http://127.0.0.1:3000',
  token: process.env.PROMPTGATE_TOKEN,
  onError: (error) => console.error(error.message),
});

/**
 * Promptgate calls the model and checks the answer, so `queue` is always one of the contract's labels.
 * @param {string} ticket
 */
async function route(ticket) {
  const answer = await prompts.run(PROMPT, { ticket });
  if (answer.status !== 'ok') return { queue: 'other', problem: answer.message };
  return { queue: answer.result.text, prompt: answer.meta.ref };
}

/**
 * What a service that calls its own model would send it. This works from memory, with Promptgate down too.
 * @param {string} ticket
 */
async function render(ticket) {
  const prompt = await prompts.resolve(PROMPT);
  return { version: prompt.version, ...prompt.render({ ticket }) };
}

const server = createServer(async (request, response) => {
  try {
    const handle = request.url === '/render' ? render : route;
    response.end(JSON.stringify(await handle(await text(request))));
  } catch (error) {
    response.statusCode = 503;
    response.end(
      JSON.stringify({ problem: error instanceof PromptgateError ? error.message : 'Something went wrong.' }),
    );
  }
});

server.listen(Number(process.env.PORT ?? 4000), '127.0.0.1', () => {
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  console.log(`Post a ticket to http://127.0.0.1:${port}`);
});
