import { setImmediate } from 'node:timers/promises';
import { z } from 'zod';
import { recordEvent } from '@/lib/audit/record-event';
import type { Actor } from '@/lib/auth/actor';
import { capProblems } from '@/lib/contracts/wording';
import { AppError, describeProblems } from '@/lib/errors/app-error';
import { queryFlagSchema } from '@/lib/errors/fields';
import { createDraft } from '@/lib/gate/changes/create-draft';
import { counted } from '@/lib/text/counted';
import { decodeText } from '@/lib/text/decode';
import { saveOrigin } from '../origin';
import { convertExport } from './convert';
import { type Library, planImport, type Step } from './plan-import';
import { readExport } from './read-export';
import { type ImportReport, quoted } from './report';

const flag = (meaning: string) => queryFlagSchema.optional().describe(meaning);

export const importChoicesSchema = z.object({
  update: flag('Also open a draft for each prompt that exists and differs.'),
  skip_refused: flag('Import the rest when some prompts cannot be converted.'),
});

type Choices = z.infer<typeof importChoicesSchema>;
type File = { name: string; bytes: Uint8Array };

const convertFile = ({ name, bytes }: File, actor: Actor) =>
  convertExport(readExport(decodeText(bytes, name), name), actor.email);

export async function previewImport(
  library: Library,
  actor: Actor,
  file: File,
  { update = false }: Choices,
): Promise<ImportReport> {
  const steps = await planImport(library, convertFile(file, actor), update);
  return { prompts: steps.map(({ entry }) => entry) };
}

function checkNoneRefused(steps: Step[]): void {
  const problems = steps
    .filter(({ entry }) => entry.outcome === 'refused')
    .map(({ entry }) => ({ path: quoted(entry.name), message: entry.message }));
  if (problems.length === 0) return;
  const cause = `Nothing was imported, because ${counted(problems.length, 'prompt')} cannot be converted.`;
  const message = `${cause} Fix the file, or skip what is refused. ${describeProblems(problems.slice(0, 3))}`;
  throw new AppError('validation_error', message, capProblems(problems));
}

/** Opens every draft of the plan, or none. It releases nothing. */
export function importExport(
  library: Library,
  actor: Actor,
  file: File,
  { update = false, skip_refused }: Choices,
): Promise<ImportReport> {
  const { db } = library;
  const conversions = convertFile(file, actor);
  return db.transaction(async () => {
    const steps = await planImport(library, conversions, update);
    if (!skip_refused) checkNoneRefused(steps);
    for (const { entry, write } of steps) {
      if (!write) continue;
      const { id } = await createDraft(db, actor, write.draft);
      await saveOrigin(db, write.draft, { ...write.origin, change: id });
      await recordEvent(db, actor, {
        action: 'change.imported',
        subject: entry.prompt,
        summary: `imported ${entry.prompt} from Langfuse as change ${id}`,
        details: { change: id, file: file.name, langfuse_name: entry.name },
      });
      entry.change = id;
      // Prompts go on being served in between.
      await setImmediate();
    }
    return { prompts: steps.map(({ entry }) => entry) };
  });
}
