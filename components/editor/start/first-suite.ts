import { callApi } from '@/components/api/browser';
import type { Starter } from '@/lib/gate/authoring/starters';
import { promptName } from '@/lib/library/names';
import type { PromptId } from '@/lib/library/reference';
import type { Suite } from '@/lib/suites/suite';

/** Gives a prompt its starter's cases, unless it has some of its own. */
export async function seedSuite(prompt: PromptId, { cases }: Starter): Promise<void> {
  const path = `/suites/${promptName(prompt)}`;
  try {
    const { revision, cases: own } = await callApi<Suite>(path);
    if (own.length === 0) await callApi(path, { method: 'PUT', body: { cases, revision } });
  } catch (cause) {
    throw new Error(
      `The draft of ${promptName(prompt)} was created, but its test cases were not saved. Try again to add them.`,
      { cause },
    );
  }
}
