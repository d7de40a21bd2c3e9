import { and, type Column, eq, type SQL } from 'drizzle-orm';

export interface PromptKey {
  agent: string;
  variant: string;
}

/** The rows of a table that belong to one prompt. */
export function ofPrompt(table: { agent: Column; variant: Column }, prompt: PromptKey): SQL | undefined {
  return and(eq(table.agent, prompt.agent), eq(table.variant, prompt.variant));
}
