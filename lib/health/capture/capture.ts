import { z } from 'zod';
import { STATUSES } from '@/lib/engine/envelope';
import { FAILED_LEVELS, type Observation } from '@/lib/engine/observation';
import { problemsSchema } from '@/lib/errors/fields';
import { environmentSchema } from '@/lib/library/reference';

export const MAX_MINUTES = 72 * 60;
export const MAX_CAPTURES = 50;
const MAX_INPUT_BYTES = 1_000_000;
const MAX_OUTPUTS = 5;
const MAX_OUTPUT_LENGTH = 50_000;
const MAX_PROBLEMS = 20;
const MAX_PROBLEM_LENGTH = 500;

const DURATION = `Use a whole number of minutes from 1 to ${MAX_MINUTES}, which is ${MAX_MINUTES / 60} hours.`;

export const captureRequestSchema = z.strictObject({
  minutes: z.int(DURATION).min(1, DURATION).max(MAX_MINUTES, DURATION).describe('Counted from now.'),
});

/** What may be listed without an audit event, because none of it is content. */
export const captureFactsSchema = z.object({
  id: z.int(),
  request_id: z.string(),
  at: z.string(),
  version: z.string(),
  environment: environmentSchema,
  status: z.enum(STATUSES).describe('`ok` when a repair or another tier saved the request.'),
  failed_level: z.enum(FAILED_LEVELS),
  has_input: z.boolean().describe('False when the request had no input, or one too large to keep.'),
  in_suite: z.boolean(),
});

const contentSchema = z.object({
  input: z.record(z.string(), z.unknown()).nullable(),
  outputs: z.array(
    z.object({
      level: z.enum(FAILED_LEVELS),
      problems: problemsSchema,
      raw: z.string(),
      clipped: z.boolean(),
    }),
  ),
});

export const captureSchema = captureFactsSchema.extend(contentSchema.shape).meta({ id: 'Capture' });

export const captureStateSchema = z
  .object({
    expires: z.string().nullable().describe('When capture stops and all of it is deleted. Null when off.'),
    started_by: z.string().nullable(),
    max_minutes: z.int(),
    max_captures: z.int(),
    captures: z.array(captureFactsSchema),
  })
  .meta({ id: 'CaptureState' });

export type CaptureFacts = z.infer<typeof captureFactsSchema>;
export type CaptureContent = z.infer<typeof contentSchema>;
export type Capture = z.infer<typeof captureSchema>;
export type CaptureState = z.infer<typeof captureStateSchema>;

/** An input is kept whole or not at all, since a part of one would make a misleading test case. */
export function contentOf({ input, rejections }: Observation): CaptureContent {
  return {
    input: input && Buffer.byteLength(JSON.stringify(input)) <= MAX_INPUT_BYTES ? input : null,
    outputs: rejections.slice(0, MAX_OUTPUTS).map(({ level, problems, raw }) => ({
      level,
      problems: problems.slice(0, MAX_PROBLEMS).map(({ path, message }) => ({
        path: path.slice(0, MAX_PROBLEM_LENGTH),
        message: message.slice(0, MAX_PROBLEM_LENGTH),
      })),
      raw: raw.slice(0, MAX_OUTPUT_LENGTH),
      clipped: raw.length > MAX_OUTPUT_LENGTH,
    })),
  };
}
