import type { Command } from 'commander';
import { restoreFrom } from '@/db/backups';
import { verifyChain } from '@/lib/audit/verify-chain';
import { AppError } from '@/lib/errors/app-error';
import { readSettings } from '@/lib/server/settings';

export function addRestore(program: Command): void {
  program
    .command('restore')
    .description('replace the database with a backup, and keep the old one; stop the server first')
    .argument('<file>', 'a file that promptgate backup wrote')
    .action(async (file: string) => {
      const { database, kept } = await restoreFrom(readSettings(process.env).database, file, async (copy) => {
        const { intact, message } = await verifyChain(copy);
        if (intact) return;
        throw new AppError(
          'validation_error',
          `The audit log in ${file} is broken. ${message} Use another backup.`,
        );
      });
      console.log(`Restored ${file} to ${database}.`);
      if (kept) console.log(`The database that it replaced is kept as ${kept}.`);
    });
}
