import type { ErrorCode, Problem } from '@/lib/errors/app-error';

export interface JobLimits {
  seconds: number;
  /** All of the process's resident memory, buffers outside the heap included. */
  memoryMb: number;
}

export interface JobRequest extends JobLimits {
  /** The URL of a module whose default export does the work. */
  module: string;
  input: unknown;
}

export type JobReply =
  | { kind: 'done'; output: unknown }
  | { kind: 'refused'; code: ErrorCode; message: string; details?: Problem[] }
  | { kind: 'failed'; where: string };
