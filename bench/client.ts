import { LangfuseClient } from '@langfuse/client';
import { createClient } from '@/lib/client';
import type { Bench } from './support/bench';
import { install } from './support/installation';
import { fillLibrary, INPUT, referenceAt } from './support/library';
import { figure, inTurns, median, timeMs } from './support/timing';

const [ROUNDS, CALLS] = [15, 20_000];

/** Both clients get the same prompt from the same server, which answers Langfuse's API too, and then cache it. */
export default async function client(bench: Bench): Promise<void> {
  const server = await (await install(bench, {}, (db) => fillLibrary(db, 1))).serve();
  const promptgate = createClient({ baseUrl: server.url, token: server.token });
  bench.atEnd(promptgate.close);
  const langfuse = new LangfuseClient({ baseUrl: server.url, publicKey: 'unused', secretKey: server.token });
  const [reference, options] = [referenceAt(0), { type: 'chat', cacheTtlSeconds: 3600 } as const];

  const ours = async () => (await promptgate.resolve(reference)).render(INPUT);
  const theirs = async () => (await langfuse.prompt.get('team-0/task-0', options)).compile(INPUT);
  const { system, messages } = await ours();
  const rendered = [{ role: 'system', content: system }, ...messages];
  if (JSON.stringify(await theirs()) !== JSON.stringify(rendered))
    throw new Error('The two renderings differ.');

  const microseconds = (call: () => Promise<unknown>) => async () =>
    (await timeMs(async () => {
      for (let count = 0; count < CALLS; count++) await call();
    })) /
    (CALLS / 1000);
  const times = await inTurns(ROUNDS, { ours: microseconds(ours), theirs: microseconds(theirs) });
  bench.report({
    what: 'Cached resolve and render',
    ours: figure(median(times.ours), 'µs', 1),
    baseline: `${figure(median(times.theirs), 'µs', 1)} for @langfuse/client`,
    target: ['no slower', median(times.ours) <= median(times.theirs)],
  });
}
