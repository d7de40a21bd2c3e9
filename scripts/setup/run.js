import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/**
 * Runs npm in the checkout, and ends this process if it fails.
 * @param {string[]} args
 * @param {Record<string, string>} [settings]
 * @param {{ quiet?: boolean }} [options] Keeps stdout clear, for a caller such as `npm pack --json`.
 */
export function npm(args, settings = {}, { quiet = false } = {}) {
  const { status } = spawnSync('npm', args, {
    cwd: root,
    stdio: ['inherit', quiet ? process.stderr : 'inherit', 'inherit'],
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1', ...settings },
    // On Windows npm is a batch file.
    shell: process.platform === 'win32',
  });
  if (status !== 0) process.exit(status ?? 1);
}
