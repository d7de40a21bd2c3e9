import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { OpenAI } from 'openai';
import { createClient } from '@/lib/client';
import type { Bench } from './support/bench';
import { install, startInstantProvider } from './support/installation';
import { fillLibrary, INPUT, referenceAt } from './support/library';
import { figure, inTurns, median, percentile, timeMs } from './support/timing';

const [ROUNDS, CALLS, WARM_UPS] = [20, 100, 50];

async function oneAtATime(count: number, call: () => Promise<unknown>): Promise<number[]> {
  const times: number[] = [];
  while (times.length < count) times.push(await timeMs(call));
  return times;
}

async function postJson(url: string, token: string, body: object): Promise<unknown> {
  const sent = request(url, { method: 'POST', headers: { authorization: `Bearer ${token}` } });
  const [response] = await once(sent.end(JSON.stringify(body)), 'response');
  if (response.statusCode !== 200) throw new Error(`The run answered ${response.statusCode}.`);
  return json(response);
}

export default async function runOverhead(bench: Bench): Promise<void> {
  const provider = await startInstantProvider(bench);
  const { url, token, loadPages } = await (
    await install(bench, provider, (db) => fillLibrary(db, 1))
  ).serve();
  const client = createClient({ baseUrl: url, token });
  bench.atEnd(client.close);
  const sdk = new OpenAI({ baseURL: provider.OPENAI_BASE_URL, apiKey: provider.OPENAI_API_KEY });
  const { system, messages } = (await client.resolve(referenceAt(0))).render(INPUT);

  const direct = () =>
    sdk.chat.completions.create({
      model: provider.OPENAI_MODEL,
      messages: [{ role: 'system', content: system }, ...messages],
    });
  const overHttp = () => postJson(`${url}/api/v1/run/${referenceAt(0)}`, token, { input: INPUT });
  async function throughClient(): Promise<void> {
    const { status, message } = await client.run(referenceAt(0), INPUT);
    if (status !== 'ok') throw new Error(`The run failed: ${message}`);
  }

  const describe = (samples: number[]) =>
    `${figure(median(samples), 'ms', 2)} (99th percentile ${figure(percentile(samples, 0.99), 'ms', 1)})`;
  async function compare(what: string, run: () => Promise<unknown>): Promise<void> {
    const measures = { direct: () => oneAtATime(CALLS, direct), ours: () => oneAtATime(CALLS, run) };
    const times = await inTurns(ROUNDS, measures, WARM_UPS);
    const added = median(times.ours) - median(times.direct);
    bench.report({
      what,
      ours: `${describe(times.ours)}, so ${figure(added, 'ms', 2)} added`,
      baseline: `${describe(times.direct)} for the SDK alone`,
      target: ['under 2 ms added', added < 2],
    });
  }
  await compare('A run through the client, which uses fetch', throughClient);
  await compare('A run through node:http', overHttp);
  await loadPages();
  await compare('Through the client once a page has been served', throughClient);
}
