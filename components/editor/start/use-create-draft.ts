import { useMutation } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import { ApiError } from '@/components/api/api-error';
import { callApi } from '@/components/api/browser';
import { KEEPS_CACHE } from '@/components/api/query-client';
import { draftHref } from '@/components/library/addresses';
import type { Change } from '@/lib/gate/changes/change';
import type { Draft } from '@/lib/gate/changes/draft';

/** Opens a draft and goes to its editor, with `search` in the address. `fields` are those on screen. */
export function useCreateDraft(makeDraft: () => Promise<Partial<Draft>>, fields: string[], search = '') {
  const router = useRouter();
  const create = useMutation({
    mutationFn: async () => callApi<Change>('/changes', { method: 'POST', body: await makeDraft() }),
    // Replacing the page keeps Back from leading to a second draft.
    onSuccess: ({ id }) => router.replace(draftHref(id) + search),
    // A refresh would have this page point out the draft that it has only just opened.
    meta: KEEPS_CACHE,
  });
  const problems = create.error instanceof ApiError ? create.error.details : [];
  const allInPlace = problems.length > 0 && problems.every(({ path }) => fields.includes(path));

  return {
    started: create.isPending || create.isSuccess,
    /** A failure that no field shows. */
    error: allInPlace ? null : create.error,
    errorOf: (field: string) => problems.find(({ path }) => path === field)?.message,
    submit(event: { preventDefault: () => void }) {
      event.preventDefault();
      create.mutate();
    },
  };
}
