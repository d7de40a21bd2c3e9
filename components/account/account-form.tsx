'use client';

import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { ApiError } from '@/components/api/api-error';
import { callApi } from '@/components/api/browser';
import { ErrorNotice } from '@/components/api/error-notice';
import { KEEPS_CACHE } from '@/components/api/query-client';
import { Button } from '@/components/ui/button';
import { useHydrated } from '@/components/ui/use-hydrated';
import { ProblemsContext } from './fields';

interface AccountFormProps {
  method?: 'POST' | 'PUT' | 'PATCH';
  path: string;
  submitLabel: string;
  /** Shown beside the button after a success, for a form that stays on the page. */
  doneLabel?: string;
  onDone?: (form: HTMLFormElement) => void;
  children: ReactNode;
}

/** Sends its fields as JSON. They are uncontrolled, so that a password manager can fill them at any time. */
export function AccountForm({
  method = 'POST',
  path,
  submitLabel,
  doneLabel,
  onDone,
  children,
}: AccountFormProps) {
  const hydrated = useHydrated();
  const write = useMutation({
    mutationFn: (form: HTMLFormElement) =>
      callApi(path, { method, body: Object.fromEntries(new FormData(form)) }),
    onSuccess: (_answer, form) => onDone?.(form),
    // A refresh would wait on the very sign-in that this form is for.
    meta: doneLabel ? undefined : KEEPS_CACHE,
  });
  const problems = write.error instanceof ApiError ? write.error.details : [];
  const busy = !hydrated || write.isPending || (write.isSuccess && !doneLabel);

  return (
    <form
      // Before the scripts arrive, this method sends nothing, where the default would put a password in the URL.
      method="dialog"
      className="flex flex-col gap-3"
      onChange={() => write.isPending || write.reset()}
      onSubmit={(event) => {
        event.preventDefault();
        write.mutate(event.currentTarget);
      }}
    >
      <ProblemsContext value={problems}>{children}</ProblemsContext>
      {problems.length === 0 && <ErrorNotice error={write.error} />}
      <div className="mt-1 flex items-center gap-3">
        <Button
          type="submit"
          variant={doneLabel ? 'secondary' : 'primary'}
          className={doneLabel ? undefined : 'grow'}
          disabledReason={busy ? 'Working…' : undefined}
        >
          {submitLabel}
        </Button>
        {doneLabel && (
          <p role="status" className="text-success">
            {write.isSuccess && doneLabel}
          </p>
        )}
      </div>
    </form>
  );
}
