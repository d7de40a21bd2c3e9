'use client';

import { useState } from 'react';
import { flushSync } from 'react-dom';
import { FormDialog } from '@/components/api/form-dialog';
import { Loaded } from '@/components/api/loaded';
import { useApi } from '@/components/api/use-api';
import { Textarea } from '@/components/ui/controls';
import { Field } from '@/components/ui/field';
import type { Withdrawal } from '@/lib/gate/releases/withdrawal';
import { ServedAfter } from './served-after';

interface WithdrawalDialogProps {
  title: string;
  /** What it does, beyond what the table shows. */
  explanation: string;
  submitLabel: string;
  previewPath: string;
  submit: (reason: string) => Promise<Withdrawal>;
  onClose: () => void;
}

/** Shows what a rollback or a deprecation would leave, and takes its reason. */
export function WithdrawalDialog({ explanation, previewPath, submit, ...dialog }: WithdrawalDialogProps) {
  const [reason, setReason] = useState('');
  // Never from the cache: an old preview would promise what is no longer true.
  const preview = useApi<Withdrawal>(previewPath, { gcTime: 0 });
  const missing = reason.trim() ? undefined : 'Give the reason first.';
  return (
    <FormDialog
      {...dialog}
      disabledReason={preview.data ? missing : 'The preview has not loaded.'}
      submit={() => submit(reason)}
      // Gone before every query is refreshed: what has been withdrawn has no preview.
      onDone={() => flushSync(dialog.onClose)}
    >
      <p className="wrap-anywhere text-muted">{explanation}</p>
      <Loaded query={preview}>{(withdrawal) => <ServedAfter {...withdrawal} />}</Loaded>
      <Field label="Reason" hint="It goes in the audit log, with your name.">
        {(control) => (
          <Textarea
            {...control}
            rows={2}
            maxLength={2000}
            value={reason}
            onChange={(event) => setReason(event.target.value)}
          />
        )}
      </Field>
    </FormDialog>
  );
}
