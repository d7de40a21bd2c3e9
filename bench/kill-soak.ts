// Kills the built server during releases, and checks each recovery: npx tsx bench/kill-soak.ts [KILLS] [SEED]
import { spawnSync } from 'node:child_process';
import { z } from 'zod';

const count = z.coerce.number().int().positive();
const [kills, seed] = [count.parse(process.argv[2] ?? 100), count.parse(process.argv[3] ?? 1)];

console.log(`${kills} kills, seed ${seed}`);
const { status } = spawnSync(
  process.execPath,
  ['node_modules/vitest/vitest.mjs', 'run', '--reporter=verbose', 'testing/faults/kill.test.ts'],
  { stdio: 'inherit', env: { ...process.env, SOAK_KILLS: `${kills}`, SOAK_SEED: `${seed}` } },
);
process.exitCode = status ?? 1;
