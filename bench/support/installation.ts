import { randomUUID } from 'node:crypto';
import type { Database } from '@/db/database';
import { insertUser } from '@/db/users';
import type { Services } from '@/lib/api/services';
import { createToken } from '@/lib/auth/tokens';
import { Transport } from '@/lib/client/transport';
import { createServices } from '@/lib/server/create-services';
import { readSettings } from '@/lib/server/settings';
import { createLogger } from '@/lib/telemetry/logger';
import type { Bench } from './bench';
import { type Environ, startProgram } from './programs';

export type Server = Awaited<ReturnType<Awaited<ReturnType<typeof install>>['serve']>>;

/** A database with an admin's token, which `fill` may add to, and a way to start built servers on it. */
export async function install(
  bench: Bench,
  settings: Environ = {},
  fill?: (db: Database, services: Services) => Promise<unknown>,
) {
  const environ = { PROMPTGATE_DATA: bench.folder(), PORT: '0', ...settings };
  const services = await createServices(readSettings(environ), createLogger('silent'), {
    forCommand: true,
  });
  const { db } = services;
  const admin = await insertUser(db, {
    id: randomUUID(),
    email: 'bench@example.com',
    name: 'Sample',
    role: 'admin',
  });
  const { token } = await createToken(db, 'system', admin, { name: 'benchmark' });
  await fill?.(db, services);
  await services.close();

  async function serve() {
    const program = await startProgram(bench, ['bin/promptgate.js', 'serve'], environ);
    const transport = new Transport({ baseUrl: program.url, token });
    const call = async <Answer extends object = { id: number }>(
      method: string,
      path: string,
      body?: object,
    ) => {
      const response = await transport.send(path, { method, body });
      return transport.read<Answer>(response, () => response.ok);
    };
    /** Next.js starts with the first page, and its hooks then slow every request in the process. */
    const loadPages = async () => void (await (await fetch(program.url)).arrayBuffer());
    return { ...program, token, call, loadPages };
  }
  return { folder: environ.PROMPTGATE_DATA, token, serve };
}

/** The settings of a server whose one provider answers at once, and that provider's URL. */
export async function startInstantProvider(bench: Bench) {
  const { url } = await startProgram(bench, ['bench/baselines/instant-provider.js']);
  return { OPENAI_BASE_URL: `${url}/v1`, OPENAI_API_KEY: 'dummy', OPENAI_MODEL: 'gpt-5.6-luna' };
}
