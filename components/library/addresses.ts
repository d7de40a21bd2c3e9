import { withQuery } from '@/components/api/use-api';
import type { Environment } from '@/lib/library/environments';
import { formatReference, promptName } from '@/lib/library/names';
import type { PromptId } from '@/lib/library/reference';

export const referenceOf = (prompt: PromptId, environment: Environment, version: string) =>
  formatReference({ ...prompt, environment, version });

export const promptHref = (prompt: PromptId, view: Record<string, string> = {}) =>
  withQuery(`/library/${promptName(prompt)}`, view);

export const draftHref = (id: number) => `/changes/${id}/edit`;

/** The API's list of the newest open changes, of one prompt or of all. */
export const openChangesPath = (prompt?: PromptId) =>
  withQuery('/changes', { status: 'open', agent: prompt?.agent, variant: prompt?.variant, limit: 200 });
