// npm run bench [-- NAME...]. docs/benchmarks.md has the method and the latest figures.
import { availableParallelism, cpus } from 'node:os';
import { Bench, type Benchmark } from './support/bench';

const BENCHMARKS: Record<string, () => Promise<{ default: Benchmark }>> = {
  resolve: () => import('./resolve'),
  run: () => import('./run-overhead'),
  suite: () => import('./suite'),
  client: () => import('./client'),
  start: () => import('./start'),
  pages: () => import('./page-size'),
  propagation: () => import('./propagation'),
  replicas: () => import('./replicas'),
  'health-reports': () => import('./health-reports'),
  offline: () => import('./offline-speed'),
  soak: () => import('./soak'),
};

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) {
  console.error(
    `There is no benchmark ${unknown}. Name any of ${Object.keys(BENCHMARKS).join(', ')}, or none for all.`,
  );
  process.exit(2);
}
// The baselines' libraries read these, and must reach nothing but the servers started here.
for (const name of Object.keys(process.env))
  if (/^(ANTHROPIC|OPENAI|LANGFUSE)_/.test(name)) delete process.env[name];

console.log(`Node.js ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const [name, load] of Object.entries(BENCHMARKS)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  console.log(`\n${name}`);
  const bench = new Bench();
  const interrupt = () => bench.end().then(() => process.exit(130));
  process.on('SIGINT', interrupt);
  try {
    await (await load()).default(bench);
    if (bench.figures.some(({ target }) => target?.[1] === false)) process.exitCode = 1;
  } catch (error) {
    console.error(`  It could not be measured: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
  await bench.end();
  process.off('SIGINT', interrupt);
}
