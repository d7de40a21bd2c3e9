import { OpenAI } from 'openai';
import { createClient } from '@/lib/client';
import type { Bench } from './support/bench';
import { install, startInstantProvider } from './support/installation';
import { fillLibrary, INPUT, referenceAt } from './support/library';
import { figure, inTurns, median, percentile, timeMs } from './support/timing';

const [ROUNDS, CALLS, WARM_UP] = [10, 200, 2000];

async function oneAtATime(count: number, call: () => Promise<unknown>): Promise<number[]> {
  const times: number[] = [];
  while (times.length < count) times.push(await timeMs(call));
  return times;
}

export default async function runOverhead(bench: Bench): Promise<void> {
  const provider = await startInstantProvider(bench);
  const { url, token } = await (await install(bench, provider, (db) => fillLibrary(db, 1))).serve();
  const client = createClient({ baseUrl: url, token });
  bench.atEnd(client.close);
  const sdk = new OpenAI({ baseURL: provider.OPENAI_BASE_URL, apiKey: provider.OPENAI_API_KEY });
  const { system, messages } = (await client.resolve(referenceAt(0))).render(INPUT);

  const direct = () =>
    sdk.chat.completions.create({
      model: provider.OPENAI_MODEL,
      messages: [{ role: 'system', content: system }, ...messages],
    });
  async function through(): Promise<void> {
    const { status, message } = await client.run(referenceAt(0), INPUT);
    if (status !== 'ok') throw new Error(`The run failed: ${message}`);
  }
  for (const call of [direct, through]) await oneAtATime(WARM_UP, call);
  const times = await inTurns(ROUNDS, {
    direct: () => oneAtATime(CALLS, direct),
    through: () => oneAtATime(CALLS, through),
  });

  const added = median(times.through) - median(times.direct);
  const describe = (samples: number[]) =>
    `${figure(median(samples), 'ms', 2)} (99th percentile ${figure(percentile(samples, 0.99), 'ms', 1)})`;
  bench.report({
    what: 'A run through the client',
    ours: `${describe(times.through)}, so ${figure(added, 'ms', 2)} added`,
    baseline: `${describe(times.direct)} for the SDK alone`,
    target: ['under 2 ms added', added < 2],
  });
}
