import { ensureBuilt } from './setup/build.js';
import { ensureInstalled } from './setup/install.js';

await ensureInstalled(ensureBuilt);

// In this process rather than a child, so that signals reach the server.
process.argv.splice(2, 0, 'serve');
await import('../bin/promptgate.js');
