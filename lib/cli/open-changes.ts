import type { ChangeList } from '@/lib/gate/changes/list-changes';
import type { PromptId } from '@/lib/library/reference';
import type { Remote } from './remote';

/** Newest first. */
export async function openChangesOf(
  remote: Remote,
  { agent, variant }: PromptId,
): Promise<ChangeList['changes']> {
  const query = new URLSearchParams({ status: 'open', agent, variant, limit: '200' });
  return (await remote.call<ChangeList>(`/changes?${query}`)).changes;
}
