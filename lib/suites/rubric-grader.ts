import { z } from 'zod';
import { jsonObjectSchema } from '@/lib/contracts/json-object-schema';
import type { Engine, RunOptions } from '@/lib/engine/engine';
import { type Runnable, versionContentSchema } from '@/lib/library/version';
import { boundaryFor } from '@/lib/text/boundary';
import { readYamlFile } from '@/lib/text/read-yaml-file';
import type { RubricGrader } from './judge-case';
import { runPatiently } from './run-patiently';

const graderFileSchema = versionContentSchema.extend({ schema: jsonObjectSchema });

const gradeSchema = z.object({ reason: z.string(), score: z.number(), pass: z.boolean() });

/** The grader stays outside the library, so that no change under test can alter how it is graded. */
export function readGraderPrompt(file: string): Runnable {
  const content = graderFileSchema.parse(readYamlFile(file));
  return {
    ...content,
    agent: '_engine',
    variant: 'rubric',
    ref: `_engine/rubric/${content.version}`,
    warnings: [],
  };
}

export function createRubricGrader(
  engine: Engine,
  graderPrompt: Runnable,
  options: Pick<RunOptions, 'requestId' | 'origin' | 'signal'>,
): RubricGrader {
  return async ({ rubric, output, vars }) => {
    const boundary = boundaryFor(JSON.stringify([rubric, output, vars]));
    const { envelope } = await runPatiently(
      engine,
      graderPrompt,
      { rubric, output, vars, boundary },
      options,
    );
    if (envelope.status !== 'ok') return { error: envelope.message ?? envelope.status };
    return { ...gradeSchema.parse(envelope.result), cost_usd: envelope.meta.cost_usd };
  };
}
