import { ensureBuilt } from './setup/build.js';
import { ensureInstalled } from './setup/install.js';

const parent = process.ppid;
await ensureInstalled(ensureBuilt);

// npm passes a signal to the shell that runs this script, and some shells end without passing it on.
if (process.env.npm_lifecycle_event === 'start') {
  setInterval(() => process.ppid !== parent && process.kill(process.pid, 'SIGTERM'), 250).unref();
}

// In this process rather than a child, so that signals reach the server.
process.argv.splice(2, 0, 'serve');
await import('../bin/promptgate.js');
