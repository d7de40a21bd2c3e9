import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import type { ApiError } from '@/components/api/api-error';
import { callApi } from '@/components/api/browser';
import { openChangesPath } from '@/components/changes/list/use-open-changes';
import type { VersionDetail } from '@/lib/api/routes/prompts';
import type { JsonSchema } from '@/lib/contracts/json-schema';
import type { Inspection } from '@/lib/gate/authoring/inspect-draft';
import type { ChangeList } from '@/lib/gate/changes/list-changes';
import type { PromptDetail } from '@/lib/library/describe-prompt';
import { promptName } from '@/lib/library/names';
import type { PromptId } from '@/lib/library/reference';

async function readInputs(prompt: PromptId): Promise<JsonSchema> {
  const { changes } = await callApi<ChangeList>(openChangesPath(prompt));
  const draft = changes.find(({ kind }) => kind === 'draft');
  if (draft) {
    const request = { method: 'POST', body: { input: {} } } as const;
    return (await callApi<Inspection>(`/changes/${draft.id}/inspect`, request)).inputs;
  }
  const path = `/prompts/${promptName(prompt)}`;
  const { head } = await callApi<PromptDetail>(path);
  return head ? (await callApi<VersionDetail>(`${path}/versions/${head}`)).inputs : {};
}

/** The input that cases are written for: the newest open draft's, since that is tested next, or else the head's. */
export function usePromptInputs(prompt: PromptId): UseQueryResult<JsonSchema, ApiError> {
  return useQuery({ queryKey: ['inputs', promptName(prompt)], queryFn: () => readInputs(prompt) });
}
