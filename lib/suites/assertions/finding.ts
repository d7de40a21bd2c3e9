import { z } from 'zod';
import type { JsonObject } from '@/lib/contracts/json-schema';
import { clip as clipTo } from '@/lib/contracts/wording';
import type { Envelope } from '@/lib/engine/envelope';

export type Grade = { pass: boolean; score: number; reason: string; cost_usd: number | null };

/** What an assertion looks at. */
export interface Subject {
  output: string;
  envelope: Envelope;
  grade(rubric: string): Promise<Grade | { error: string }>;
}

/** What an assertion saw. It knows nothing of `not-`, so the two forms cannot drift apart. */
export type Finding =
  /** Reads as "Expected {of} [not] to {expected}. {found}" */
  | { holds: boolean; of?: string; expected: string; found: string }
  /** The same for both forms: `fail` when the output lacks what is to be judged, `error` when we cannot tell. */
  | { outcome: 'fail' | 'error'; message: string };

export type Test = (subject: Subject) => Finding | Promise<Finding>;

/** One assertion type: parses an assertion's parameters into its test, for a case with these variables. */
export type Rule = (vars: JsonObject) => z.ZodType<Test>;

export function rule<Shape extends z.ZodRawShape>(
  shape: Shape,
  test: (given: z.output<z.ZodObject<Shape>>, subject: Subject) => ReturnType<Test>,
): z.ZodType<Test> {
  return z.object(shape).transform((given) => (subject: Subject) => test(given, subject));
}

const EXCERPT_LENGTH = 160;

export const clip = (text: string) => clipTo(text, EXCERPT_LENGTH);

/** A value as a message shows it. */
export const show = (value: unknown): string =>
  typeof value === 'string' ? `“${clip(value)}”` : clip(JSON.stringify(value));

export const tooMuchWork = (work: string): Finding => ({
  outcome: 'error',
  message: `The output is too large to ${work}. Use a simpler assertion, or lower max_output_tokens.`,
});
