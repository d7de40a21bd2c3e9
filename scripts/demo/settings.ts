import { type Environ, readSettings, type Settings } from '@/lib/server/settings';

/** Not the usual port, so that the demo can run beside a real server and no application mistakes it for one. */
const DEMO_PORT = '3001';

/** Only the port is taken from outside: never a database, a host, a key or a providers file. */
export function demoSettings(folder: string, { PORT }: Environ): Settings {
  return readSettings({
    PROMPTGATE_DATA: folder,
    PROMPTGATE_HOST: '127.0.0.1',
    PROMPTGATE_LOG_LEVEL: 'error',
    PORT: PORT?.trim() || DEMO_PORT,
  });
}
