import { ensurePlaywrightBrowser, ensureSystemBrowser } from './setup/browser.js';
import { ensureBuilt } from './setup/build.js';
import { ensureInstalled } from './setup/install.js';
import { npm } from './setup/run.js';

const [systemBrowser] = await Promise.all([
  ensureSystemBrowser(),
  ensureInstalled(async () => {
    await ensureBuilt();
    await Promise.all([npm(['run', 'lint']), npm(['run', 'typecheck'], { output: 'held' })]);
  }),
]);
const chromium = systemBrowser ?? (await ensurePlaywrightBrowser());

await npm(['run', 'test:unit']);
await npm(['run', 'test:browser'], { settings: { PROMPTGATE_CHROMIUM: chromium } });
