import type { Status } from '@/lib/engine/envelope';
import { EXIT_CODES } from './exit-codes';
import { remark, warn } from './say';

export const EXIT_CODES_HELP = `\nExit codes:\n${Object.entries(EXIT_CODES)
  .map(([status, code]) => `  ${code}  ${status}`)
  .join('\n')}`;

/** The envelope alone on stdout, its messages on stderr, and its status as the exit code. */
export function printEnvelope(envelope: {
  status: Status;
  message: string | null;
  meta: { warnings: string[] };
}): void {
  console.log(JSON.stringify(envelope, null, 2));
  for (const warning of envelope.meta.warnings) warn(warning);
  if (envelope.message) remark(`promptgate: ${envelope.status}: ${envelope.message}`);
  process.exitCode = EXIT_CODES[envelope.status];
}
