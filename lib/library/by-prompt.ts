import { promptName } from './names';
import type { PromptId } from './reference';

/** Sorts the rows of several prompts once, and gives a function that finds one prompt's, in their order. */
export function byPrompt<Row extends PromptId>(rows: Row[]): (prompt: PromptId) => Row[] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const group = groups.get(promptName(row)) ?? [];
    groups.set(promptName(row), group);
    group.push(row);
  }
  return (prompt) => groups.get(promptName(prompt)) ?? [];
}
