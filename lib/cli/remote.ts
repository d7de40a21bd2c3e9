import { type Command, Option } from 'commander';
import { type Call, Transport } from '@/lib/client/transport';

export interface RemoteFlags {
  url: string;
  token?: string;
}

/** Adds a command that works on a running server rather than on the data folder. */
export function remoteCommand(program: Command, name: string): Command {
  return program
    .command(name)
    .helpGroup('Commands for a running server:')
    .addOption(new Option('--url <url>', 'the server').env('PROMPTGATE_URL').default('http://127.0.0.1:3000'))
    .addOption(new Option('--token <token>', 'an API token').env('PROMPTGATE_TOKEN'));
}

export interface Remote {
  transport: Transport;
  /** Calls a route below /api/v1, and throws a `PromptgateError` for any failure. */
  call<Answer>(path: string, call?: Call): Promise<Answer>;
}

export function connect({ url, token }: RemoteFlags): Remote {
  const transport = new Transport({ baseUrl: url, token });
  return { transport, call: async (path, call) => transport.read(await transport.send(path, call)) };
}
