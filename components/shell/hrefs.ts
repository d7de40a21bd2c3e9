import { withQuery } from '@/components/api/use-api';
import { promptName } from '@/lib/library/names';
import type { PromptId } from '@/lib/library/reference';

export const promptHref = (prompt: PromptId, view: Record<string, string> = {}) =>
  withQuery(`/library/${promptName(prompt)}`, view);

export const changeHref = (id: number) => `/changes/${id}`;

export const editorHref = (id: number) => `${changeHref(id)}/edit`;

export const testRunHref = (id: number) => `/test-runs/${id}`;

export const schemaHref = (name: string) => `/schemas/${encodeURIComponent(name)}`;
