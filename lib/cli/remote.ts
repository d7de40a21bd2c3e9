import { type Command, Option } from 'commander';
import { PromptgateError } from '@/lib/client/error';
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
  /** Calls a route below /api/v1, and throws a `PromptgateError` for any failure. */
  call<Answer>(path: string, call?: Call): Promise<Answer>;
  /** Reads a route, and gives null for what does not exist. */
  find<Answer>(path: string): Promise<Answer | null>;
  changeUrl(id: number): string;
}

export function connect({ url, token }: RemoteFlags): Remote {
  const transport = new Transport({ baseUrl: url, token });
  const call: Remote['call'] = async (path, options) => transport.read(await transport.send(path, options));
  return {
    call,
    find: <Answer>(path: string) =>
      call<Answer>(path).catch((error: unknown) => {
        if (error instanceof PromptgateError && error.code === 'not_found') return null;
        throw error;
      }),
    changeUrl: (id) => new URL(`/changes/${id}`, url).href,
  };
}
