import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { startPagesThread } from '@/lib/server/pages/start-thread';
import { startServer } from '@/lib/server/start-server';
import { seedDemo } from './seed';
import { demoSettings } from './settings';

// A folder that did not exist a moment ago cannot be anyone's real one.
const folder = mkdtempSync(join(tmpdir(), 'promptgate-demo-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
// Nothing here is kept, so there is nothing to finish first.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(0));

try {
  const { values } = parseArgs({ options: { port: { type: 'string' } } });
  const { url, services } = await startServer(
    demoSettings(folder, { PORT: values.port ?? process.env.PORT }),
    startPagesThread(),
  );
  const accounts = await seedDemo(services, url);

  console.log(`\nThe Promptgate demo is running at ${url}/board\n\nSign in with a sample account:\n`);
  for (const { actor, password } of accounts) console.log(`  ${actor.email.padEnd(30)} ${password}`);
  console.log('\nNo model is used: test runs rest on recorded samples or the offline engine.');
  console.log(`The sample data is in ${folder}, and is deleted when you stop the demo with Ctrl-C.`);
} catch (error) {
  console.error(`promptgate demo: ${error instanceof Error ? error.message : error}`);
  process.exit(1);
}
