import { npm } from './setup/run.js';

for (const dialect of ['sqlite', 'postgres']) {
  const config = `db/${dialect}/drizzle.config.ts`;
  npm(['exec', '--', 'drizzle-kit', 'generate', '--config', config, ...process.argv.slice(2)]);
}
