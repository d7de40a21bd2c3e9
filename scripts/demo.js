import { join } from 'node:path';
import { ensureBuilt } from './setup/build.js';
import { ensureInstalled } from './setup/install.js';
import { root } from './setup/run.js';

await ensureInstalled(ensureBuilt);

// The sample data is no part of the build. It runs in this process, so that signals reach the server.
const { register } = await import('tsx/esm/api');
register({ tsconfig: join(root, 'tsconfig.json') });
await import(new URL('demo/main.ts', import.meta.url).href);
