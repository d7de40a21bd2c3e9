import { Worker } from 'node:worker_threads';
import { AppError } from '@/lib/errors/app-error';
import type { JobLimits, JobReply, JobRequest } from './protocol';

/**
 * A thread of its own, because a parser may never yield. V8's limit would not do: it leaves out buffers.
 * The deadline here only ends a job whose parent was killed and cannot.
 */
const WATCHDOG = `
  const { bytes, deadline } = require('node:worker_threads').workerData;
  setInterval(() => {
    if (process.memoryUsage.rss() > bytes || Date.now() > deadline) process.kill(process.pid, 'SIGKILL');
  }, 10);
`;

function watch({ seconds, memoryMb }: JobLimits): Promise<unknown> {
  const workerData = { bytes: memoryMb * 1024 * 1024, deadline: Date.now() + (seconds + 5) * 1000 };
  const watchdog = new Worker(WATCHDOG, { eval: true, execArgv: [], workerData });
  return new Promise((resolve) => watchdog.once('online', resolve));
}

async function answer(request: JobRequest): Promise<JobReply> {
  try {
    const [job] = await Promise.all([import(request.module), watch(request)]);
    return { kind: 'done', output: await job.default(request.input) };
  } catch (error) {
    if (error instanceof AppError) {
      return { kind: 'refused', code: error.code, message: error.message, details: error.details };
    }
    // Without the message, which may quote the file and would be logged.
    const { name, stack = '' } = error instanceof Error ? error : new Error();
    return { kind: 'failed', where: [name, ...(stack.match(/^ {4}at .*/gm) ?? [])].join('\n') };
  }
}

process.once('message', async (request: JobRequest) => process.send?.(await answer(request)));
process.once('disconnect', () => process.exit());
