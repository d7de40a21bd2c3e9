import { createHash } from 'node:crypto';
import type { Runnable } from '@/lib/library/version';

/** 128 bits of SHA-256 over a value's JSON. Key order counts, as it does for a model. */
export function hashOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 32);
}

/** What a test run is bound to: everything that affects behaviour, and the suite. */
export function behaviourFingerprint(prompt: Runnable, suiteHash: string): string {
  return hashOf([
    [prompt.agent, prompt.variant],
    [prompt.system, prompt.user_template, prompt.examples.map(({ user, assistant }) => [user, assistant])],
    [prompt.input_schema, prompt.schema_ref, prompt.schema, prompt.enforcement],
    [prompt.model_target, prompt.max_output_tokens, prompt.token_budget],
    suiteHash,
  ]);
}

/** What a review is bound to: that, and the labels that a reviewer reads but a model never sees. */
export function reviewFingerprint(prompt: Runnable, suiteHash: string): string {
  return hashOf([behaviourFingerprint(prompt, suiteHash), prompt.version, prompt.owner, prompt.changelog]);
}
