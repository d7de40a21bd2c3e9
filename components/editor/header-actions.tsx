import { useState } from 'react';
import { useUser } from '@/components/account/use-user';
import { callApi } from '@/components/api/browser';
import { FormDialog } from '@/components/api/form-dialog';
import { Button } from '@/components/ui/button';
import { hasRole } from '@/lib/auth/actor';
import { labelsOf } from './saving/form';
import type { OpenDraft } from './saving/use-draft';

export function HeaderActions({ draft }: { draft: OpenDraft }) {
  const { change, saver, held, readOnly } = draft;
  const user = useUser();
  const [closing, setClosing] = useState(false);
  if (readOnly || !user) return null;

  const mayClose = user.id === change.author.id || hasRole(user, 'reviewer');
  return (
    <>
      <Button
        disabledReason={mayClose ? undefined : `Only ${change.author.name} or a reviewer can close it.`}
        onClick={() => setClosing(true)}
      >
        Close draft
      </Button>
      {closing && (
        <FormDialog
          title="Close this draft?"
          submitLabel="Close draft"
          submit={() => saver.save().then(() => callApi(`/changes/${change.id}/close`, { method: 'POST' }))}
          onClose={() => setClosing(false)}
        >
          <p>It stays readable, but can no longer be edited or released.</p>
          {held.length > 0 && <p className="text-danger">Not saved, and so not kept: {labelsOf(held)}.</p>}
        </FormDialog>
      )}
    </>
  );
}
