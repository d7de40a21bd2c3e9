import { type Command, Option } from 'commander';
import { z } from 'zod';
import { describeLocation } from '@/db/open';
import { parse } from '@/lib/errors/parse';
import { startNext } from '@/lib/server/pages/start-next';
import { startPagesThread } from '@/lib/server/pages/start-thread';
import { portSchema, readSettings } from '@/lib/server/settings';

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('serve the pages and the API')
    .option('--port <number>', 'the port, instead of PORT (3000); 0 takes a free one')
    .addOption(new Option('--dev', 'compile pages on demand').hideHelp())
    .action(async ({ port, dev }: { port?: string; dev?: boolean }) => {
      parse(z.object({ '--port': portSchema.optional() }), { '--port': port });
      const settings = readSettings({ ...process.env, PORT: port ?? process.env.PORT });
      // Reloading needs the server's own socket, so in development the pages stay on this thread.
      const pages = dev ? await startNext({ dev }) : startPagesThread();
      // Loaded only now, so that the pages start meanwhile.
      const { startServer } = await import('@/lib/server/start-server');
      const { url, services, firstAdminLink, stop } = await startServer(settings, pages, { dev });

      console.log(`Promptgate is running at ${url}`);
      console.log(`Data is kept in ${describeLocation(settings.database)}`);
      if (!services.engine.hasModel) {
        console.log(
          'No model is configured, so summaries come from the offline engine. Set ANTHROPIC_API_KEY to use Claude.',
        );
      }
      if (firstAdminLink) console.log(`Create the first admin at ${firstAdminLink}`);

      // npm passes Ctrl-C on, so the signal can arrive twice; the listeners stay to absorb the second.
      await new Promise((signalled) => process.on('SIGINT', signalled).on('SIGTERM', signalled));
      await stop();
      process.exit(0);
    });
}
