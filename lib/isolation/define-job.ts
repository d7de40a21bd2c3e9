import type { JobLimits } from './protocol';
import { createQueue } from './queue';
import { type RunOptions, runProcess } from './run-process';

const DEFAULT_LIMITS: JobLimits = { seconds: 30, memoryMb: 512 };

/** One for the whole process, since it is the machine's memory and cores that are shared out. */
const inTurn = createQueue(2, 16);

/**
 * Makes a function that runs the default export of `lib/{name}.job.ts` in a process of its own:
 *
 *     const readPdf = defineJob<typeof import('./pdf.job').default>('documents/pdf');
 *     await readPdf(input, { source: file.name, signal });
 *
 * The build finds the file by its name. Input and output are copied as by `structuredClone`.
 * An `AppError` that the job throws is thrown here.
 */
export function defineJob<Job extends (input: never) => unknown>(name: string, limits?: Partial<JobLimits>) {
  return (input: Parameters<Job>[0], options: RunOptions) =>
    inTurn(() => runProcess(name, input, { ...DEFAULT_LIMITS, ...limits }, options), options) as Promise<
      Awaited<ReturnType<Job>>
    >;
}
