import { ensureBrowser } from './setup/browser.js';
import { ensureBuilt } from './setup/build.js';
import { ensureInstalled } from './setup/install.js';
import { npm } from './setup/run.js';

ensureInstalled();
await ensureBuilt();
const chromium = await ensureBrowser();

npm(['run', 'lint']);
npm(['run', 'typecheck']);
npm(['run', 'test:unit']);
npm(['run', 'test:browser'], { PROMPTGATE_CHROMIUM: chromium });
