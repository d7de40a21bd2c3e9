import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { restore } from '@/db/restore';
import { AppError } from '@/lib/errors/app-error';
import { databaseIn, MIGRATIONS } from '@/lib/server/open-data-folder';
import { readSettings } from '@/lib/server/settings';
import { verifyAuditLog } from './backup';

export function addRestore(program: Command): void {
  program
    .command('restore')
    .description('replace the database with a backup, and keep the old one; stop the server first')
    .argument('<file>', 'a file that promptgate backup wrote')
    .action(async (file: string) => {
      if (!existsSync(file)) throw new AppError('validation_error', `There is no ${file}. Check the path.`);
      const database = databaseIn(readSettings(process.env).dataFolder);
      const kept = await restore(file, database, MIGRATIONS, async (copy) => {
        const { intact, message } = await verifyAuditLog(copy);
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
