import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { z } from 'zod';
import { refuseNewer } from '@/db/migrate';
import { openReadOnly } from '@/db/open-read-only';
import { headSchema, type Verification, verifyChain } from '@/lib/audit/verify-chain';
import { AppError } from '@/lib/errors/app-error';
import { parse } from '@/lib/errors/parse';
import { packageFile } from '@/lib/server/package-files';
import { readSettings } from '@/lib/server/settings';

/** Not through `withServices`, which would create or refill an emptied database and then find it sound. */
async function verifyFolder(folder: string, head: string | undefined): Promise<Verification> {
  const file = join(folder, 'promptgate.db');
  if (!existsSync(file)) {
    throw new AppError('validation_error', `There is no ${file}. Set PROMPTGATE_DATA to the data folder.`);
  }
  try {
    refuseNewer(file, packageFile('drizzle'));
    const db = openReadOnly(file);
    return await verifyChain(db, head).finally(db.close);
  } catch (error) {
    if (error instanceof AppError) throw error;
    throw new AppError(
      'unknown',
      `The audit log in ${file} cannot be read: it is damaged or gone, or this user may not open it.`,
    );
  }
}

export function addAudit(program: Command): void {
  program
    .command('audit')
    .description('check the audit log')
    .command('verify')
    .description('check the hash chain and print its head; exit with 1 if it is broken')
    .option('--head <hash>', 'a head printed earlier, which the log must still contain')
    .action(async (flags: { head?: string }) => {
      const given = parse(z.object({ '--head': headSchema.optional() }), { '--head': flags.head });
      const { head, message } = await verifyFolder(readSettings(process.env).dataFolder, given['--head']);
      if (!head) throw new AppError('conflict', message);
      console.error(message);
      console.log(head);
    });
}
