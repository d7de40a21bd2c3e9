import { useState } from 'react';
import { callApi } from '@/components/api/browser';
import { FormDialog } from '@/components/api/form-dialog';
import { withQuery } from '@/components/api/use-api';
import { Callout } from '@/components/ui/callout';
import { Input } from '@/components/ui/controls';
import { CopyableValue } from '@/components/ui/copy';
import { Field } from '@/components/ui/field';
import type { Verification } from '@/lib/audit/verify-chain';

export function VerifyDialog({ onClose }: { onClose: () => void }) {
  const [head, setHead] = useState('');
  const [found, setFound] = useState<Verification>();
  function verify() {
    setFound(undefined);
    return callApi<Verification>(withQuery('/audit/verify', { head: head.trim() }));
  }
  return (
    <FormDialog
      title="Verify the audit log"
      submitLabel="Verify"
      submit={verify}
      onDone={setFound}
      onClose={onClose}
    >
      <p className="text-muted">
        Each event's hash covers the one before, so an event that was altered or removed breaks the chain.
      </p>
      <Field
        label="Earlier head"
        hint="Optional: the hash that an earlier check gave you. Only it can show that the end was not cut off or rewritten."
      >
        {(control) => (
          <Input
            {...control}
            autoComplete="off"
            spellCheck={false}
            className="font-mono"
            value={head}
            onChange={(event) => setHead(event.target.value)}
          />
        )}
      </Field>
      <div role="status" className="flex flex-col gap-2">
        {found && <Callout tone={found.intact ? 'success' : 'danger'}>{found.message}</Callout>}
        {found?.head && (
          <div>
            <p className="text-muted text-xs">
              Keep this head somewhere else, and give it to the next check.
            </p>
            <CopyableValue name="head" value={found.head} />
          </div>
        )}
      </div>
    </FormDialog>
  );
}
