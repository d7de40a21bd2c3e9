import type { Command } from 'commander';
import { z } from 'zod';
import { displayNameSchema, tokenDaysSchema } from '@/lib/auth/fields';
import { createToken } from '@/lib/auth/tokens';
import { parse } from '@/lib/errors/parse';
import { environmentSchema } from '@/lib/library/reference';
import { userAt } from './user-at';
import { withServices } from './with-services';

const flagsSchema = z
  .object({
    '--name': displayNameSchema,
    '--environment': environmentSchema.optional(),
    '--days': z.string().transform(Number).pipe(tokenDaysSchema).optional(),
  })
  .transform((flags) => ({
    name: flags['--name'],
    environment: flags['--environment'],
    expires_in_days: flags['--days'],
  }));

export function addToken(program: Command): void {
  program
    .command('token')
    .description('manage API tokens')
    .command('create')
    .description('create an API token, and print it alone')
    .requiredOption('--user <email>', 'whom it acts as')
    .option('--name <name>', 'what it is for', 'command line')
    .option('--environment <environment>', 'limit it to reading and running prompts in dev, staging or prod')
    .option('--days <number>', 'expire after this many days (default: never)')
    .action(async (flags: { user: string; name: string; environment?: string; days?: string }) => {
      const { user, name, environment, days } = flags;
      const wanted = parse(flagsSchema, { '--name': name, '--environment': environment, '--days': days });
      const { token } = await withServices(async ({ db }) =>
        createToken(db, 'command line', await userAt(db, user), wanted),
      );
      console.log(token);
    });
}
