import type { Command } from 'commander';
import { z } from 'zod';
import { readInstanceValue } from '@/db/instance-values';
import type { Services } from '@/lib/api/services';
import { ROLES } from '@/lib/auth/actor';
import { emailSchema, roleSchema } from '@/lib/auth/fields';
import { inviteUser, resetPassword } from '@/lib/auth/invitations';
import type { Link } from '@/lib/auth/links';
import { parse } from '@/lib/errors/parse';
import { localUrl } from '@/lib/server/listen';
import { readSettings } from '@/lib/server/settings';
import { userAt } from './user-at';
import { withServices } from './with-services';

/** The server may have been started with other settings than this command, so it leaves its address behind. */
async function serverUrl({ db }: Services): Promise<string> {
  const { accounts, host, port } = readSettings(process.env);
  return accounts.publicUrl ?? (await readInstanceValue(db, 'url')) ?? localUrl(host, port);
}

async function printLink(issue: (services: Services, origin: string) => Promise<Link>): Promise<void> {
  const { link, expires } = await withServices(async (services) =>
    issue(services, await serverUrl(services)),
  );
  console.log(link);
  console.error(`This link sets the password. It works once, until ${expires.slice(0, 10)}.`);
}

export function addUser(program: Command): void {
  const user = program.command('user').description('manage accounts');
  user
    .command('add')
    .description('add an account, and print its set-password link')
    .argument('<email>')
    .requiredOption('--role <role>', `${ROLES.join(', ')}; each can do all that those before it can`)
    .action(async (email: string, { role }: { role: string }) => {
      const given = parse(z.object({ email: emailSchema, '--role': roleSchema }), { email, '--role': role });
      const invited = { email: given.email, role: given['--role'] };
      await printLink(({ db }, origin) => inviteUser(db, 'command line', invited, origin));
    });
  user
    .command('reset')
    .description('print a new set-password link for an account')
    .argument('<email>')
    .action((email: string) =>
      printLink(async ({ db }, origin) => resetPassword(db, 'command line', await userAt(db, email), origin)),
    );
}
