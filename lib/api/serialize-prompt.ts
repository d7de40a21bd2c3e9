import { createHash } from 'node:crypto';
import type { PromptData } from '@/lib/client/types';
import type { Engine } from '@/lib/engine/engine';
import { toServedPrompt } from '@/lib/engine/served-prompt';
import type { ResolvedPrompt } from '@/lib/library/resolved-prompt';

interface Serialized {
  /** In UTF-8, ready for a socket. */
  json: Buffer<ArrayBuffer>;
  etag: string;
}

// The resolver hands out the same object until the library changes, so each is serialized once.
const serialized = new WeakMap<ResolvedPrompt, Serialized>();

export function serializePrompt(engine: Engine, prompt: ResolvedPrompt): Serialized {
  let entry = serialized.get(prompt);
  if (!entry) {
    const json = Buffer.from(JSON.stringify(toServedPrompt(engine, prompt) satisfies PromptData));
    entry = { json, etag: `"${createHash('sha256').update(json).digest('base64url')}"` };
    serialized.set(prompt, entry);
  }
  return entry;
}
