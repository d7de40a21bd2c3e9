import { useMutation } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import { useRef } from 'react';
import { ApiError } from '@/components/api/api-error';
import { callApi } from '@/components/api/browser';
import { KEEPS_CACHE } from '@/components/api/query-client';
import { editorHref } from '@/components/shell/hrefs';
import type { Change } from '@/lib/gate/changes/change';
import type { Draft } from '@/lib/gate/changes/draft';

/**
 * Opens a draft and goes to its editor, with `search` in the address. `fields` are those on screen.
 * When `finish` fails, the next try repeats only that, so that no second draft is opened.
 */
export function useCreateDraft(
  makeDraft: () => Promise<Partial<Draft>>,
  fields: string[],
  search = '',
  finish?: (change: Change) => Promise<void>,
) {
  const router = useRouter();
  const created = useRef<Change>(undefined);
  const create = useMutation({
    async mutationFn() {
      created.current ??= await callApi<Change>('/changes', { method: 'POST', body: await makeDraft() });
      await finish?.(created.current);
      return created.current;
    },
    // Replacing the page keeps Back from leading to a second draft.
    onSuccess: ({ id }) => router.replace(editorHref(id) + search),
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
