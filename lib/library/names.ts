// Apart from the parsers in reference.ts, so that the browser can name things without loading zod.
import type { PromptId, Reference } from './reference';

export function formatReference({ agent, environment, variant, version }: Reference): string {
  return `${agent}/${environment}/${variant}/${version}`;
}

export function promptName({ agent, variant }: PromptId): string {
  return `${agent}/${variant}`;
}

export function promptIdOf(name: string): PromptId {
  const [agent = '', variant = ''] = name.split('/');
  return { agent, variant };
}
