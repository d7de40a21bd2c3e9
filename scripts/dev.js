import { ensureInstalled } from './setup/install.js';
import { npm } from './setup/run.js';

await ensureInstalled();

// Next.js reloads the pages; tsx restarts the process when the server's own code changes.
const watch = ['watch', '--clear-screen=false', '--include', 'prompts', '--exclude', '.next/**'];
await npm(['exec', '--', 'tsx', ...watch, 'lib/cli/main.ts', 'serve', '--dev', ...process.argv.slice(2)]);
