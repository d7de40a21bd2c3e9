import { type Database, TOPICS } from '../database';
import type { OnOutage } from '../open';
import { WriteTurns } from '../write-turns';
import { Connections } from './connections';
import { configFor, queriesThrough, withClient } from './driver';
import { cannotOpen } from './errors';
import { Lifeline } from './lifeline';
import { migrate } from './migrate';

export async function openPostgres(
  url: string,
  migrationsFolder: string,
  onOutage?: OnOutage,
): Promise<Database> {
  await withClient(url, (client) => migrate(client, migrationsFolder));
  const config = configFor(url);
  const connections = new Connections(config);
  const turns = new WriteTurns(() => connections.begin());
  let reconnections = 0;
  const reported = new Set<string>();
  const lifeline = new Lifeline(config, {
    heard: (payload) => turns.tell(TOPICS.filter((topic) => topic === payload)),
    unreachable(cause) {
      const { message } = cannotOpen(cause);
      if (!reported.has(message)) onOutage?.('away', message);
      reported.add(message);
      connections.suspend(cause);
    },
    reconnected() {
      reconnections++;
      if (connections.suspended) onOutage?.('back');
      reported.clear();
      connections.resume();
      turns.tell();
    },
  });
  await lifeline.start().catch((error: unknown) => Promise.reject(cannotOpen(error)));

  function execute(sql: string, params: unknown[]): Promise<unknown[][]> {
    if (turns.current) return turns.current.query(sql, params);
    if (sql.startsWith('select ')) return connections.read(sql, params);
    return turns.transaction(() => execute(sql, params));
  }

  // Only the database's own vacuum and its backups' expiry can remove what is left of a deleted row.
  const leaveToPostgres = async () => undefined;

  return {
    ...queriesThrough(execute),
    shared: true,
    transaction: turns.transaction,
    announce: turns.announce,
    listen: turns.listen,
    reconnections: () => reconnections,
    ping: async () => void (await connections.read('SELECT 1', [])),
    eraseDeleted: leaveToPostgres,
    finishErasing: leaveToPostgres,
    close: () =>
      turns.inTurn(() => {
        lifeline.stop();
        return connections.close();
      }),
  };
}
