import { keepPreviousData } from '@tanstack/react-query';
import { useUser } from '@/components/account/use-user';
import { useApi, withQuery } from '@/components/api/use-api';
import { useDebounced } from '@/components/ui/use-debounced';
import type { PromptList } from '@/lib/library/list-prompts';
import { promptName } from '@/lib/library/names';

/** The names of the first few prompts that match. A visitor finds none. */
export function usePromptSearch(text: string): { names: string[]; searching: boolean } {
  const wanted = useUser() ? text.trim() : '';
  const q = useDebounced(wanted, 120);
  const { data, isFetching } = useApi<PromptList>(withQuery('/prompts', { q, limit: 8 }), {
    enabled: q !== '',
    placeholderData: keepPreviousData,
  });
  if (!wanted) return { names: [], searching: false };
  const names = data?.prompts.map(promptName) ?? [];
  return { names, searching: isFetching || q !== wanted };
}
