import { buffer } from 'node:stream/consumers';
import type { Command } from 'commander';
import { createClient } from '@/lib/client';
import { isJsonObject, type JsonObject } from '@/lib/contracts/json-schema';
import { AppError } from '@/lib/errors/app-error';
import { decodeText } from '@/lib/text/decode';
import { parseJsonData } from '@/lib/text/parse-data';
import { readTextFile } from '@/lib/text/read-text-file';
import { EXIT_CODES_HELP, printEnvelope } from './print-envelope';
import { type RemoteFlags, remoteCommand } from './remote';

interface Flags extends RemoteFlags {
  input?: string;
  var: string[];
  varFile: string[];
  engine?: 'auto' | 'offline';
}

const read = async (file: string) =>
  file === '-' ? decodeText(await buffer(process.stdin), 'The input') : readTextFile(file);
const collect = (value: string, earlier: string[]) => [...earlier, value];

function split(pair: string): [string, string] {
  const equals = pair.indexOf('=');
  if (equals < 1)
    throw new AppError('validation_error', 'Write a variable as name=value, as in --var city=Oslo.');
  return [pair.slice(0, equals), pair.slice(equals + 1)];
}

async function inputOf(flags: Flags): Promise<JsonObject> {
  const base = flags.input
    ? parseJsonData(await read(flags.input), flags.input === '-' ? 'The input' : flags.input)
    : {};
  if (!isJsonObject(base))
    throw new AppError('validation_error', 'The input must be a JSON object of variables.');
  const variables = flags.var.map(split);
  for (const [name, file] of flags.varFile.map(split)) variables.push([name, await read(file)]);
  return { ...base, ...Object.fromEntries(variables) };
}

export function addRun(program: Command): void {
  remoteCommand(program, 'run')
    .description('run a released prompt, and print the envelope as JSON')
    .argument('<reference>', 'agent/environment/variant/version')
    .option('--input <file>', 'a JSON object of variables; - for standard input')
    .option('--var <name=value>', 'a variable, as text; may be repeated', collect, [])
    .option('--var-file <name=file>', "a variable, from a file's text; may be repeated", collect, [])
    .option('--engine <engine>', 'auto or offline (default: auto)')
    .addHelpText(
      'after',
      `\nExample:\n  promptgate run summarizer/prod/article/latest --var-file article_text=article.txt\n${EXIT_CODES_HELP}`,
    )
    .action(async (ref: string, flags: Flags) => {
      const client = createClient({ baseUrl: flags.url, token: flags.token });
      printEnvelope(await client.run(ref, await inputOf(flags), { engine: flags.engine }));
    });
}
