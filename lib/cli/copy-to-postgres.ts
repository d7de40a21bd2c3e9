import type { Command } from 'commander';
import { copyToPostgres } from '@/db/copy-to-postgres';
import { describeLocation } from '@/db/open';
import { verifyChain } from '@/lib/audit/verify-chain';
import { AppError } from '@/lib/errors/app-error';
import { readSettings } from '@/lib/server/settings';
import { counted } from '@/lib/text/counted';
import { remark, say } from './say';

export function addCopyToPostgres(program: Command): void {
  program
    .command('copy-to-postgres')
    .description(
      'copy PROMPTGATE_DATA into the empty database at DATABASE_URL, and verify it; stop the server first',
    )
    .action(async () => {
      const { database } = readSettings(process.env);
      let total = 0;
      function report(table: string, rows: number): void {
        total += rows;
        if (rows > 0) remark(`${table}: ${counted(rows, 'row')}`);
      }
      const { intact, message } = await copyToPostgres(database, report, verifyChain);

      const copied = `Copied ${counted(total, 'row')} to ${describeLocation(database)}, and each read back the same.`;
      if (!intact)
        throw new AppError('conflict', `${copied} The audit log is broken, as it was before. ${message}`);
      say(`${copied} ${message}`);
      say(`Start Promptgate with DATABASE_URL set. It will no longer use ${database.folder}.`);
    });
}
