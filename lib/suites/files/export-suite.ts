import { z } from 'zod';
import { defineJob } from '@/lib/isolation/define-job';
import type { PromptId } from '@/lib/library/reference';
import { getSuite } from '../suite';
import { EXPORT_FORMATS, type ExportFormat, FORMATS, JOB_LIMITS } from './formats';
import { type FileServices, promptInputs } from './prompt-inputs';
import type { writeCases } from './write-cases';

const writeInIsolation = defineJob<typeof writeCases>('suites/files/write-cases', JOB_LIMITS);

export const exportQuerySchema = z.object({ format: z.enum(EXPORT_FORMATS).default('yaml') });

export async function exportSuite(
  services: FileServices,
  prompt: PromptId,
  format: ExportFormat,
  signal?: AbortSignal,
) {
  const name = `${prompt.agent}.${prompt.variant}.suite.${format}`;
  const { cases } = await getSuite(services.db, prompt);
  const inputs = await promptInputs(services, prompt);
  const bytes = await writeInIsolation({ format, cases, inputs }, { source: name, signal });
  return { name, type: FORMATS[format].mediaType, bytes: new Uint8Array(bytes) };
}
