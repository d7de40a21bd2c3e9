import { useApi } from '@/components/api/use-api';
import type { VersionDetail } from '@/lib/api/routes/prompts';
import type { PromptDetail } from '@/lib/library/describe-prompt';
import { promptName } from '@/lib/library/names';
import type { PromptId } from '@/lib/library/reference';

/** What each tab and action of a prompt's page is given. */
export interface PromptView {
  prompt: PromptDetail;
  /** The version on show: always one that the prompt has. */
  version: string;
}

export function useVersion(
  prompt: PromptId,
  version: string,
  options?: Parameters<typeof useApi<VersionDetail>>[1],
) {
  return useApi<VersionDetail>(`/prompts/${promptName(prompt)}/versions/${version}`, options);
}
