import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import type { ApiError } from '@/components/api/api-error';
import { callApi } from '@/components/api/browser';
import { useLeaveGuard } from '@/components/ui/leave-guard';
import type { Problem } from '@/lib/errors/app-error';
import type { Suite } from '@/lib/suites/suite';
import type { TestCase } from '@/lib/suites/test-case';
import { mergeCases, without } from './merge-cases';

/** Cases, and the saved suite that they were made from. */
export interface Edit {
  base: Suite;
  cases: TestCase[];
  previous?: Edit;
}

export type SuiteDraft = ReturnType<typeof useSuiteDraft>;

/** By case and not by row, so that a problem follows its case and goes when that is edited. */
function problemsByCase(sent: TestCase[], problems: Problem[]): Map<TestCase, Problem[]> {
  const byCase = new Map<TestCase, Problem[]>();
  for (const { path, message } of problems) {
    const [, index, inner = ''] = /^cases\.(\d+)\.?(.*)$/s.exec(path) ?? [];
    const testCase = sent[Number(index)];
    if (testCase) byCase.set(testCase, [...(byCase.get(testCase) ?? []), { path: inner, message }]);
  }
  return byCase;
}

/** A working copy of a suite. Until it is edited, it follows what is saved. */
export function useSuiteDraft(path: string, saved: Suite) {
  const client = useQueryClient();
  const [edit, setEdit] = useState<Edit>();
  const current = useMemo(() => edit ?? { base: saved, cases: saved.cases }, [edit, saved]);
  const { base, cases } = current;
  const added = useMemo(() => new Set(without(cases, base.cases)), [cases, base]);
  const removed = useMemo(() => without(base.cases, cases).length, [cases, base]);
  const unsaved = added.size > 0 || removed > 0;
  useLeaveGuard(unsaved);
  if (edit && !unsaved && saved.revision > base.revision) setEdit(undefined);

  const save = useMutation<Suite, ApiError, Edit>({
    mutationFn: (sent) =>
      callApi(path, { method: 'PUT', body: { cases: sent.cases, revision: sent.base.revision } }),
    onSuccess(suite, sent) {
      client.setQueryData([path], suite);
      // Anything edited while the answer was on its way is still to be saved.
      setEdit((latest) => (latest && latest !== sent ? { base: suite, cases: latest.cases } : undefined));
    },
  });
  const { error, variables: sent } = save;
  const problems = useMemo(() => problemsByCase(sent?.cases ?? [], error?.details ?? []), [sent, error]);

  return {
    current,
    cases,
    added,
    removed,
    unsaved,
    problems,
    /** A newer revision that someone else saved under these edits. */
    theirs: unsaved && saved.revision > base.revision ? saved : undefined,
    saving: save.isPending,
    /** A failure that neither a row nor the newer revision explains. */
    error:
      problems.size > 0 || (error?.code === 'conflict' && saved.revision !== sent?.base.revision)
        ? null
        : error,
    /** `from` is the copy that the edit began on, in case a newer one has arrived since. */
    change: (next: TestCase[], from: Edit = current) =>
      setEdit({ base: from.base, cases: next, previous: from }),
    undo: edit?.previous && (() => setEdit(edit.previous)),
    combine: () => setEdit({ base: saved, cases: mergeCases(base.cases, cases, saved.cases) }),
    save: () => save.mutate(current),
    discard() {
      setEdit(undefined);
      save.reset();
    },
  };
}
