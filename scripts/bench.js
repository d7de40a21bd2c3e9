import { ensureBuilt } from './setup/build.js';
import { ensureInstalled } from './setup/install.js';
import { npm } from './setup/run.js';

ensureInstalled();
await ensureBuilt();
npm(['exec', '--', 'tsx', 'bench/run.ts', ...process.argv.slice(2)]);
