import { type ReactNode, useState } from 'react';
import { useHasRole } from '@/components/account/use-role';
import { useUser } from '@/components/account/use-user';
import { callApi } from '@/components/api/browser';
import { FormDialog } from '@/components/api/form-dialog';
import { Button } from '@/components/ui/button';
import type { Change } from '@/lib/gate/changes/change';

interface CloseButtonProps {
  change: Change;
  /** What must be done first. */
  prepare?: () => Promise<void>;
  /** More for the person to know before they confirm. */
  children?: ReactNode;
}

export function CloseButton({ change, prepare, children }: CloseButtonProps) {
  const [closing, setClosing] = useState(false);
  const isAuthor = useUser()?.id === change.author.id;
  const mayClose = useHasRole('reviewer') || isAuthor;
  const label = `Close ${change.kind}`;

  async function close() {
    await prepare?.();
    await callApi(`/changes/${change.id}/close`, { method: 'POST' });
  }

  return (
    <>
      <Button
        disabledReason={mayClose ? undefined : `Only ${change.author.name} or a reviewer can close it.`}
        onClick={() => setClosing(true)}
      >
        {label}
      </Button>
      {closing && (
        <FormDialog
          title={`Close this ${change.kind}?`}
          submitLabel={label}
          submit={close}
          onClose={() => setClosing(false)}
        >
          <p>It stays readable, but can no longer be edited or released.</p>
          {children}
        </FormDialog>
      )}
    </>
  );
}
