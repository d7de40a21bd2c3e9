import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { npm } from './run.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The path of a Chromium for the browser tests: the one in the setting, one on PATH, or Playwright's own. */
export async function ensureBrowser() {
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
  if (found) return found;

  const { chromium } = await import('@playwright/test');
  if (!existsSync(chromium.executablePath())) {
    console.error('No Chromium was found, so one is being installed.');
    if (canUseApt()) return installWithApt();
    npm(['exec', '--', 'playwright', 'install', 'chromium']);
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

function installWithApt() {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  execFileSync('apt-get', ['update', '-qq'], { env, stdio: 'inherit' });
  execFileSync('apt-get', ['install', '-qq', '--yes', '--no-install-recommends', 'chromium'], {
    env,
    stdio: 'inherit',
  });
  return '/usr/bin/chromium';
}
