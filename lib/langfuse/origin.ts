import type { Database } from '@/db/database';
import { readInstanceValue, writeInstanceValue } from '@/db/instance-values';
import { promptName } from '@/lib/library/names';
import type { PromptId } from '@/lib/library/reference';

/** The user turn of a chat prompt whose application adds that turn itself. Their clients are not sent it. */
export const APPENDED_TURN = '{{appended_user_turn}}';

/** What an application already expects of a prompt. It is fixed once the prompt has a version. */
export interface Expectations {
  type: 'text' | 'chat';
  /** The Langfuse version that was taken, and the highest in the file. */
  taken_version: number;
  highest_version: number;
}

/** What is remembered of an imported prompt. None of it is prompt text, which only the gate lets through. */
export interface Origin {
  name: string;
  /** Absent for a prompt that was released here before it was ever imported. */
  expects?: Expectations;
  /** The last import: its draft, and a hash of what it brought. */
  change: number;
  fingerprint: string;
}

export async function findOrigin(db: Database, prompt: PromptId): Promise<Origin | undefined> {
  const stored = await readInstanceValue(db, `langfuse:${promptName(prompt)}`);
  return stored === undefined ? undefined : (JSON.parse(stored) as Origin);
}

export function saveOrigin(db: Database, prompt: PromptId, origin: Origin): Promise<void> {
  return writeInstanceValue(db, `langfuse:${promptName(prompt)}`, JSON.stringify(origin));
}
