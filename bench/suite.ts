import { execFileSync } from 'node:child_process';
import type { Bench } from './support/bench';
import { install, startInstantProvider } from './support/installation';
import { INPUT, SAMPLE } from './support/library';
import { isolated } from './support/programs';
import { preparePromptfoo } from './support/promptfoo';
import { figure, inTurns, median, timeMs } from './support/timing';

const [CASES, ROUNDS] = [1000, 3];

const cases = Array.from({ length: CASES }, (_, index) => ({
  vars: { ...INPUT, ticket: `Order ${index} has not come. Where is it now?` },
  assert: [
    { type: 'icontains', value: 'your order' },
    { type: 'regex', value: 'on (Monday|Friday)' },
  ],
}));

/** Each side is one command, timed from its start to its end. Ours talks to a server that is already up. */
export default async function suite(bench: Bench): Promise<void> {
  const provider = await startInstantProvider(bench);
  const server = await (await install(bench, provider)).serve();
  await server.call('PUT', '/suites/support/reply', { cases });
  const { id } = await server.call('POST', '/changes', {
    ...SAMPLE,
    agent: 'support',
    variant: 'reply',
    version: '1.0.0',
  });
  const env = isolated({ PROMPTGATE_URL: server.url, PROMPTGATE_TOKEN: server.token });
  const promptgate = () =>
    execFileSync(process.execPath, ['bin/promptgate.js', 'test', `${id}`], { env, stdio: 'pipe' });

  const messages = [
    { role: 'system', content: SAMPLE.system },
    { role: 'user', content: SAMPLE.user_template },
  ];
  const config = { apiBaseUrl: provider.OPENAI_BASE_URL, apiKey: provider.OPENAI_API_KEY };
  const promptfoo = preparePromptfoo(
    bench.folder(),
    {
      prompts: [JSON.stringify(messages)],
      providers: [{ id: `openai:chat:${provider.OPENAI_MODEL}`, config }],
      tests: cases,
    },
    new URL(provider.OPENAI_BASE_URL).origin,
  );

  // A failed case fails either command, and the provider's count shows that none was skipped or cached.
  const calls = async () =>
    Number(await (await fetch(provider.OPENAI_BASE_URL, { headers: { connection: 'close' } })).text());
  const seconds: number[] = [];
  async function checked(command: () => unknown): Promise<number> {
    const before = await calls();
    seconds.push((await timeMs(command)) / 1000);
    const made = (await calls()) - before;
    if (made !== CASES) throw new Error(`The provider got ${made} calls, not ${CASES}.`);
    return seconds.at(-1) ?? Number.NaN;
  }
  const times = await inTurns(ROUNDS, { ours: () => checked(promptgate), theirs: () => checked(promptfoo) });
  const { total } = await server.call<{ total: number }>('GET', `/test-runs/${ROUNDS + 1}/results`);
  if (total !== CASES) throw new Error(`${total} results were stored, not ${CASES}.`);

  const speedUp = median(times.theirs) / median(times.ours);
  bench.report({
    what: `A suite of ${figure(CASES, 'cases')}`,
    ours: `${figure(median(times.ours), 's', 1)} (${speedUp.toFixed(1)} times faster)`,
    baseline: `${figure(median(times.theirs), 's', 1)} for promptfoo`,
    target: ['5 times faster', speedUp >= 5],
  });
  const [ourFirst = Number.NaN, theirFirst = Number.NaN] = seconds;
  bench.report({
    what: 'The first run after a start',
    ours: figure(ourFirst, 's', 1),
    baseline: figure(theirFirst, 's', 1),
  });
}
