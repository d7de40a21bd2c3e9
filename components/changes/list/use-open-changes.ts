import { useApi, withQuery } from '@/components/api/use-api';
import type { ChangeList } from '@/lib/gate/changes/list-changes';
import type { PromptId } from '@/lib/library/reference';

/** The API's list of the newest open changes, of one prompt or of all. */
export const openChangesPath = (prompt?: PromptId) =>
  withQuery('/changes', { status: 'open', agent: prompt?.agent, variant: prompt?.variant, limit: 200 });

export const useOpenChanges = (prompt?: PromptId) => useApi<ChangeList>(openChangesPath(prompt));
