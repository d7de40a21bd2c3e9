import type { Command } from 'commander';
import { z } from 'zod';
import { describeLocation, type Location, readAsItIs } from '@/db/open';
import { StorageError } from '@/db/storage-error';
import { headSchema, type Verification, verifyChain } from '@/lib/audit/verify-chain';
import { AppError } from '@/lib/errors/app-error';
import { parse } from '@/lib/errors/parse';
import { readSettings } from '@/lib/server/settings';

/** Not through `withServices`, which would create or refill an emptied database and then find it sound. */
async function verify(location: Location, head: string | undefined): Promise<Verification> {
  try {
    return await readAsItIs(location, (db) => verifyChain(db, head));
  } catch (error) {
    if (error instanceof AppError) throw error;
    const problem = `The audit log in ${describeLocation(location)} cannot be read: it is damaged or gone, or this user may not open it.`;
    throw StorageError.from(error) ?? new AppError('unknown', problem);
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
      const { head, message } = await verify(readSettings(process.env).database, given['--head']);
      if (!head) throw new AppError('conflict', message);
      console.error(message);
      console.log(head);
    });
}
