import { createHash } from 'node:crypto';
import type { PromptData } from '@/lib/client/types';
import type { Engine } from '@/lib/engine/engine';
import { toServedPrompt } from '@/lib/engine/served-prompt';
import type { ResolvedPrompt } from '@/lib/library/resolved-prompt';

// The resolver hands out the same object until the library changes, so each is serialized once.
const serialized = new WeakMap<ResolvedPrompt, { json: string; etag: string }>();

export function serializePrompt(engine: Engine, prompt: ResolvedPrompt): { json: string; etag: string } {
  let entry = serialized.get(prompt);
  if (!entry) {
    const json = JSON.stringify(toServedPrompt(engine, prompt) satisfies PromptData);
    entry = { json, etag: `"${createHash('sha256').update(json).digest('base64url')}"` };
    serialized.set(prompt, entry);
  }
  return entry;
}
