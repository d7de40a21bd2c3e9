import { withQuery } from '@/components/api/use-api';
import type { PromptId } from '@/lib/library/reference';

/** As `promptName`, whose module would bring zod into the browser. */
export const nameOf = ({ agent, variant }: PromptId) => `${agent}/${variant}`;

export const referenceOf = ({ agent, variant }: PromptId, environment: string, version: string) =>
  `${agent}/${environment}/${variant}/${version}`;

export const promptHref = (prompt: PromptId, view: Record<string, string> = {}) =>
  withQuery(`/library/${nameOf(prompt)}`, view);

export const draftHref = (id: number) => `/changes/${id}/edit`;

/** The API's list of the newest open changes, of one prompt or of all. */
export const openChangesPath = (prompt?: PromptId) =>
  withQuery('/changes', { status: 'open', agent: prompt?.agent, variant: prompt?.variant, limit: 200 });
