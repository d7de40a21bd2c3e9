import { createServer } from 'node:http';
import { pipeline, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { envelopeSchema } from '@/lib/engine/envelope';
import { anthropicAdapter } from '@/lib/providers/anthropic/adapter';
import { openaiAdapter } from '@/lib/providers/openai/adapter';
import { listen } from '@/lib/server/listen';
import { MOCK_KEY, PROVIDER_SECRET } from '../mock-provider';
import { respond } from '../mock-provider/respond';
import { ARTICLE } from '../samples';
import { install, query } from './installation';

const MB = 1024 * 1024;
const JSON_TYPE = { 'content-type': 'application/json' };
const PATIENT = { timeout: 20_000 };

function* endlessly(chunk) {
  while (true) yield chunk;
}
const pour = (status) => (response) =>
  pipeline(
    Readable.from(endlessly(Buffer.alloc(MB, PROVIDER_SECRET))),
    response.writeHead(status, JSON_TYPE),
    () => {},
  );

const IN_EITHER_API = JSON.stringify({
  content: [{ type: 'text', text: 'OK' }],
  stop_reason: 'end_turn',
  choices: [{ message: { content: 'OK' }, finish_reason: 'stop' }],
  usage: { input_tokens: 1, output_tokens: 1 },
});
function inflateTo(bytes) {
  const packed = gzipSync(IN_EITHER_API.padEnd(bytes));
  return (response) => response.writeHead(200, { ...JSON_TYPE, 'content-encoding': 'gzip' }).end(packed);
}

const OWN_FAULTS = {
  endless: pour(200),
  outpouring: pour(500),
  large: inflateTo(8 * MB),
  inflating: inflateTo(8 * MB + 1),
  garbled: (response) => response.socket.end(`${PROVIDER_SECRET}\r\n\r\n`),
};

/** Misbehaves in the way that the article names, and knows which answers are still open. */
async function startBadProvider() {
  const open = new Set();
  const server = createServer(async (request, response) => {
    open.add(response.on('close', () => open.delete(response)));
    const fault = /Fault: (\w+)/.exec(await text(request).catch(() => ''))?.[1];
    if (fault in OWN_FAULTS) OWN_FAULTS[fault](response);
    else if (fault) respond(response, null, null, { fault });
  });
  onTestFinished(() => server.close().closeAllConnections());
  return { url: await listen(server, '127.0.0.1', 0), open };
}

const REPORT_TIMERS = `process.on('SIGUSR2', () =>
  console.log('timers', process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length));`;

test('under load, each way that a provider fails gives an envelope and leaks nothing', async () => {
  const { serve, database } = await install();
  const bad = await startBadProvider();
  const models = {
    ANTHROPIC_BASE_URL: bad.url,
    OPENAI_BASE_URL: `${bad.url}/v1`,
    OPENAI_API_KEY: MOCK_KEY,
    OPENAI_MODEL: 'local',
  };
  const server = await serve(
    { ...models, PROMPTGATE_TIMEOUT_MS: '2000', PROMPTGATE_LOG_LEVEL: 'debug' },
    REPORT_TIMERS,
  );

  const light = ['hang', 'trickle', 'reset', 'rubbish', 'html', 'garbled'];
  const faults = [...light.flatMap((fault) => Array(8).fill(fault)), 'endless', 'outpouring', 'inflating'];
  // The provider never ends a hung or trickling answer, so only the deadline can bring these back.
  const answers = await Promise.all(
    faults.map((fault) => server.call('POST', '/summarize', { article_text: `${ARTICLE} Fault: ${fault}.` })),
  );
  for (const [index, { status, body }] of answers.entries()) {
    const stalls = ['hang', 'trickle'].includes(faults[index]);
    expect(stalls ? ['504 timeout'] : ['502 unknown', '504 timeout']).toContain(`${status} ${body.status}`);
    expect(envelopeSchema.parse(body).result).toBeNull();
  }
  await server.must('GET', '/resolve/summarizer/prod/article/latest');
  await expect.poll(() => bad.open.size, PATIENT).toBe(0);

  const timers = () => {
    process.kill(server.pid, 'SIGUSR2');
    return server
      .output()
      .match(/(?<=timers )\d+/g)
      ?.at(-1);
  };
  await expect.poll(timers, PATIENT).toBe('0');
  expect(await server.stop()).toBe(0);
  const stored = query(database, 'SELECT record FROM requests');
  expect(stored).toHaveLength(faults.length);
  const everything = JSON.stringify([answers, server.output(), stored]);
  for (const leak of [PROVIDER_SECRET, MOCK_KEY, 'unexpectedly', 'Warning'])
    expect(everything).not.toContain(leak);
});

test.for([anthropicAdapter, openaiAdapter])(
  'a reply is cut off at 8 MB, with no deadline to help: %#',
  async (adapter) => {
    const bad = await startBadProvider();
    const provider = adapter({ baseUrl: bad.url, apiKey: MOCK_KEY, model: 'any' });
    const ask = (fault) =>
      provider.complete(
        { system: '', messages: [{ role: 'user', content: `Fault: ${fault}` }], maxOutputTokens: 10 },
        new AbortController().signal,
      );
    expect(await ask('large')).toMatchObject({ text: 'OK' });
    for (const fault of ['inflating', 'endless'])
      await expect(ask(fault)).rejects.toMatchObject({ failure: 'unavailable' });
    await expect(ask('outpouring')).rejects.toMatchObject({ facts: { httpStatus: 500 } });
    await expect.poll(() => bad.open.size, PATIENT).toBe(0);
  },
);
