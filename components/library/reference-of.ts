import type { Environment } from '@/lib/library/environments';
import { formatReference } from '@/lib/library/names';
import type { PromptId } from '@/lib/library/reference';

export const referenceOf = (prompt: PromptId, environment: Environment, version: string) =>
  formatReference({ ...prompt, environment, version });
