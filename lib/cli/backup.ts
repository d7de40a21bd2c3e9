import { resolve } from 'node:path';
import type { Command } from 'commander';
import { backUpTo } from '@/db/backups';
import { verifyChain } from '@/lib/audit/verify-chain';
import { AppError } from '@/lib/errors/app-error';
import { readSettings } from '@/lib/server/settings';

export function addBackup(program: Command): void {
  program
    .command('backup')
    .description('copy the database to a new file; safe while the server runs')
    .argument('<file>', 'where to write the copy')
    .action(async (file: string) => {
      const target = resolve(file);
      const { intact, message } = await backUpTo(readSettings(process.env).database, target, verifyChain);
      if (!intact)
        throw new AppError('conflict', `${target} was written, but its audit log is broken. ${message}`);
      console.log(`Backed up to ${target}. ${message}`);
    });
}
