import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { backUp } from '@/db/backup';
import { refuseNewer } from '@/db/migrate';
import { openReadOnly } from '@/db/open-read-only';
import { type Verification, verifyChain } from '@/lib/audit/verify-chain';
import { AppError } from '@/lib/errors/app-error';
import { databaseIn, explainingFolder, MIGRATIONS } from '@/lib/server/open-data-folder';
import { readSettings } from '@/lib/server/settings';

export function verifyAuditLog(file: string): Promise<Verification> {
  const db = openReadOnly(file);
  return verifyChain(db).finally(db.close);
}

export function addBackup(program: Command): void {
  program
    .command('backup')
    .description('copy the database to a new file; safe while the server runs')
    .argument('<file>', 'where to write the copy')
    .action(async (file: string) => {
      // Not through `withServices`, which would create or migrate the database that is to be saved.
      const { dataFolder } = readSettings(process.env);
      const [database, target] = [databaseIn(dataFolder), resolve(file)];
      if (!existsSync(database)) {
        throw new AppError(
          'validation_error',
          `There is no ${database}. Set PROMPTGATE_DATA to the data folder.`,
        );
      }
      if (existsSync(target)) {
        throw new AppError('validation_error', `${target} exists already. Give the name of a new file.`);
      }
      explainingFolder(dataFolder, () => refuseNewer(database, MIGRATIONS));
      backUp(database, target);

      const { intact, message } = await verifyAuditLog(target);
      if (!intact)
        throw new AppError('conflict', `${target} was written, but its audit log is broken. ${message}`);
      console.log(`Backed up to ${target}. ${message}`);
    });
}
