import type { Database } from '@/db/database';
import { promptName } from '@/lib/library/names';
import type { PromptId } from '@/lib/library/reference';
import { placesOf } from '../names';
import { findOrigin } from '../origin';
import type { Conversion } from './convert';
import { quoted } from './report';

export type Placed = Conversion & { prompt: PromptId };

const needsNoRename = ({ name }: Conversion) => promptName(placesOf(name).usual) === name;

/**
 * Names each prompt, in the order of their names. Where two come to the same name, it goes to the one that
 * was imported under it before, else to the one that was spelled so already, else to the first.
 */
export async function placePrompts(db: Database, conversions: Conversion[]): Promise<Placed[]> {
  const byName = (a: Conversion, b: Conversion) => (a.name < b.name ? -1 : 1);
  const inTurn = conversions.toSorted(
    (a, b) => Number(needsNoRename(b)) - Number(needsNoRename(a)) || byName(a, b),
  );
  const claims = new Map<string, string>();
  const holderOf = async (prompt: PromptId) =>
    claims.get(promptName(prompt)) ?? (await findOrigin(db, prompt))?.name;

  const placed: Placed[] = [];
  for (const conversion of inTurn) {
    const { name, notes } = conversion;
    const { usual, spare } = placesOf(name);
    const rival = (await holderOf(usual)) ?? name;
    const spareHolder = await holderOf(spare);
    const prompt = rival === name && spareHolder !== name ? usual : spare;
    const clash = rival === name ? '' : `, because ${promptName(usual)} went to ${quoted(rival)}`;
    if (prompt === spare && (spareHolder ?? name) !== name) {
      const message = `It cannot be told apart from ${quoted(spareHolder ?? rival)}. Rename one of them.`;
      placed.push({ name, notes, prompt, message });
      continue;
    }
    claims.set(promptName(prompt), name);
    if (promptName(prompt) !== name) {
      notes.add(
        'renamed',
        `${quoted(name)} is now ${promptName(prompt)}${clash}. Langfuse clients can keep the old name.`,
      );
    }
    placed.push({ ...conversion, prompt });
  }
  return placed.sort(byName);
}
