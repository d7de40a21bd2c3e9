import type { Bench } from './support/bench';
import { buildEmptyNext } from './support/empty-next';
import { install } from './support/installation';
import { type Program, startProgram } from './support/programs';
import { figure, inTurns, median, medianRatio } from './support/timing';

const ROUNDS = 9;

export default async function start(bench: Bench): Promise<void> {
  const emptyNext = buildEmptyNext(bench);
  const { serve, token } = await install(bench);
  const memory = new Map<string, number>();

  /** From the start of the process to the last byte of its first answer. */
  const firstAnswer =
    (name: string, begin: () => Promise<Program>, path: string, headers = {}) =>
    async () => {
      const started = performance.now();
      const program = await begin();
      const response = await fetch(program.url + path, { headers });
      await response.arrayBuffer();
      const ms = performance.now() - started;
      if (!response.ok) throw new Error(`${path} answered ${response.status}.`);
      memory.set(name, program.residentMb());
      await program.stop();
      return ms;
    };
  const times = await inTurns(ROUNDS, {
    next: firstAnswer('next', () => startProgram(bench, emptyNext), '/'),
    prompt: firstAnswer('prompt', serve, '/api/v1/resolve/summarizer/prod/article/latest', {
      authorization: `Bearer ${token}`,
    }),
    page: firstAnswer('page', serve, '/'),
  });

  const describe = (name: keyof typeof times) =>
    `${figure(median(times[name]), 'ms')} and ${figure(memory.get(name) ?? Number.NaN, 'MB')}`;
  for (const name of ['prompt', 'page'] as const) {
    const ratio = medianRatio(times[name], times.next);
    bench.report({
      what: `Start to the first ${name}`,
      ours: `${describe(name)} (${ratio.toFixed(2)} times as long)`,
      baseline: `${describe('next')} for an empty Next.js app`,
      target: ['under 2 times', ratio < 2],
    });
  }
}
