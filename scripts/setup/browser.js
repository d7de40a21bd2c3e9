import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { npm, run } from './run.js';

/** The same engine without the browser's own interface, which every test would otherwise pay for. */
const HEADLESS_SHELL = 'chromium-headless-shell';
const NAMES = [HEADLESS_SHELL, 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The path of the Chromium in the setting, on PATH or from Debian, if any. It needs no npm package. */
export async function ensureSystemBrowser() {
  const chosen = process.env.PROMPTGATE_CHROMIUM;
  if (chosen && !existsSync(chosen)) {
    console.error(
      `promptgate: PROMPTGATE_CHROMIUM: ${chosen} does not exist. Correct the path, or unset it.`,
    );
    process.exit(1);
  }
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found =
    chosen || NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  return found ?? (canUseApt() ? installWithApt() : undefined);
}

/** The path of Playwright's own Chromium. */
export async function ensurePlaywrightBrowser() {
  const { chromium } = await import('@playwright/test');
  if (!existsSync(chromium.executablePath())) {
    console.error('No Chromium was found, so one is being installed.');
    await npm(['exec', '--', 'playwright', 'install', 'chromium']);
  }
  return chromium.executablePath();
}

// A bare Debian container lacks Chromium's libraries as well, and its own package brings them.
function canUseApt() {
  return (
    process.getuid?.() === 0 &&
    existsSync('/etc/os-release') &&
    /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'))
  );
}

async function installWithApt() {
  console.error("No Chromium was found, so Debian's is being installed.");
  /** @type {import('./run.js').StepOptions} */
  const options = { settings: { DEBIAN_FRONTEND: 'noninteractive' }, output: 'held' };
  await run('apt-get', ['update', '-qq'], options);
  await run('apt-get', ['install', '-qq', '--yes', '--no-install-recommends', HEADLESS_SHELL], options);
  return `/usr/bin/${HEADLESS_SHELL}`;
}
