import { z } from 'zod';
import type { Database } from '@/db/database';
import { listReleases } from '@/db/releases';
import { outputInstructionsOf } from '@/lib/engine/compose';
import type { Engine } from '@/lib/engine/engine';
import { AppError } from '@/lib/errors/app-error';
import type { Environment } from '@/lib/library/environments';
import { promptName } from '@/lib/library/names';
import { type PromptId, semverSchema } from '@/lib/library/reference';
import type { Resolver } from '@/lib/library/resolver';
import { placesOf } from '../names';
import { findOrigin } from '../origin';
import { environmentOfLabel, numberVersions } from './numbering';
import { configOf, shapePrompt } from './shape';

export interface Reader {
  db: Database;
  engine: Engine;
  resolve: Resolver;
}

export const choiceSchema = z
  .object({
    version: z.coerce.number('Use a whole number.').int('Use a whole number.').optional(),
    label: z.string().max(256).optional(),
  })
  .refine(
    ({ version, label }) => version === undefined || label === undefined,
    'Give a version or a label, not both.',
  );

export type Choice = z.infer<typeof choiceSchema>;

/** The environment that a request follows. One that pins a version follows none. */
export const environmentOfChoice = ({ version, label = 'production' }: Choice) =>
  version === undefined ? environmentOfLabel(label) : undefined;

/** The prompt that a name means, whether it is ours or the one it had in Langfuse. */
export async function findPrompt(db: Database, name: string): Promise<PromptId> {
  const { usual, spare } = placesOf(name);
  if (await findOrigin(db, spare)) return spare;
  // A name that only resembles an imported one must find nothing, rather than that other prompt.
  const holder = (await findOrigin(db, usual))?.name ?? name;
  return holder === name || promptName(usual) === name ? usual : spare;
}

function noSuchPin(prompt: PromptId, { version, label }: Choice, limit: Environment | null): AppError {
  const isPin = version !== undefined || semverSchema.safeParse(label).success;
  return new AppError(
    'not_found',
    isPin
      ? `${promptName(prompt)} has no released version ${version ?? label}${limit ? ` for ${limit}` : ''}. Ask for a label instead.`
      : `${promptName(prompt)} has no label "${label}". Use production, staging, dev, latest or a version such as 1.0.0.`,
  );
}

/** One version in their shape. `limit` is the environment to which the caller's token is held. */
export async function describeVersion(
  { db, engine, resolve }: Reader,
  prompt: PromptId,
  choice: Choice,
  limit: Environment | null,
) {
  const expects = (await findOrigin(db, prompt))?.expects;
  const environment = environmentOfChoice(choice);
  const { agent, variant } = prompt;
  const followed = environment && (await resolve({ agent, variant, environment, version: 'latest' }));
  // Read after the resolver has answered, so that it holds whatever that found.
  const versions = numberVersions(await listReleases(db, prompt), limit, expects);
  const found = versions.find(
    ({ number, version }) => number === choice.version || version === (followed?.version ?? choice.label),
  );
  if (!found) throw noSuchPin(prompt, choice, limit);

  const served =
    followed ?? (await resolve({ agent, variant, environment: found.environment, version: found.version }));
  return {
    name: promptName(prompt),
    version: found.number,
    ...shapePrompt(served, outputInstructionsOf(served, engine.instructions), expects?.type),
    config: configOf(served),
    labels: found.labels,
    tags: [],
    commitMessage: served.changelog,
  };
}

export async function getPrompt(reader: Reader, name: string, choice: Choice, limit: Environment | null) {
  return describeVersion(reader, await findPrompt(reader.db, name), choice, limit);
}
