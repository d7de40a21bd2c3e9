import { fork } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { AppError } from '@/lib/errors/app-error';
import type { JobLimits, JobReply, JobRequest } from './protocol';

const here = import.meta.url;
/** As under `npm run dev` and in the tests. Otherwise this is part of a bundle in dist/. */
const FROM_SOURCE = here.endsWith('.ts');

/** `path` is below lib/, without an extension. */
const moduleUrl = (path: string) => new URL(FROM_SOURCE ? `../${path}.ts` : `jobs/${path}.js`, here);

function start({ memoryMb }: JobLimits) {
  const loader = FROM_SOURCE ? ['--import', pathToFileURL(createRequire(here).resolve('tsx')).href] : [];
  const tsconfig = FROM_SOURCE ? fileURLToPath(new URL('../../tsconfig.json', here)) : undefined;
  return fork(moduleUrl('isolation/child'), {
    execArgv: [...loader, `--max-old-space-size=${memoryMb}`],
    // A parser has no use for the server's credentials, and what it prints may quote the file.
    env: { NODE_ENV: 'production', TSX_TSCONFIG_PATH: tsconfig },
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    serialization: 'advanced',
  });
}

export interface RunOptions {
  /** What is being read, for messages: the file's name. */
  source: string;
  signal?: AbortSignal;
}

export const cancelled = (source: string) =>
  new AppError('validation_error', `Reading ${source} was cancelled. Send it again.`);

/** Settles once the process is gone, so that its memory is free before the next one starts. */
export async function runProcess(
  name: string,
  input: unknown,
  limits: JobLimits,
  { source, signal }: RunOptions,
): Promise<unknown> {
  if (signal?.aborted) throw cancelled(source);
  const overLimit = (limit: string) =>
    new AppError(
      'too_large',
      `${source} takes more than ${limit} to read. Split it, or save a simpler copy.`,
    );

  const child = start(limits);
  let outcome: JobReply | Error | undefined;
  function end(result: JobReply | Error): void {
    outcome ??= result;
    child.kill('SIGKILL');
  }
  const timer = setTimeout(() => end(overLimit(`${limits.seconds} seconds`)), limits.seconds * 1000);
  const abort = () => end(cancelled(source));
  signal?.addEventListener('abort', abort);
  const closed = new Promise((resolve) => child.once('close', resolve));
  child.on('error', end).once('message', end);

  const request: JobRequest = { ...limits, module: moduleUrl(`${name}.job`).href, input };
  try {
    // A failure to send means that the process has ended, which is reported below.
    child.send(request, () => {});
  } catch (error) {
    end(error as Error);
  }
  await closed;
  clearTimeout(timer);
  signal?.removeEventListener('abort', abort);

  if (outcome instanceof Error) throw outcome;
  if (outcome?.kind === 'done') return outcome.output;
  if (outcome?.kind === 'refused') throw new AppError(outcome.code, outcome.message, outcome.details);
  // The watchdog and the kernel kill; V8 aborts.
  if (!outcome && /^SIG(KILL|ABRT|TRAP)$/.test(child.signalCode ?? '')) {
    throw overLimit(`${limits.memoryMb} MB of memory`);
  }
  throw new Error(
    `The job ${name} failed: ${outcome?.where ?? `exit ${child.signalCode ?? child.exitCode}`}`,
  );
}
