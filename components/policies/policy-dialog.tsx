'use client';

import { useState } from 'react';
import { callApi } from '@/components/api/browser';
import { FormDialog } from '@/components/api/form-dialog';
import { Callout } from '@/components/ui/callout';
import type { Policy } from '@/lib/gate/policy';
import type { Environment } from '@/lib/library/environments';
import { PolicyFields } from './policy-fields';

interface PolicyDialogProps {
  environment: Environment;
  policy: Policy;
  onClose: () => void;
}

function obstacleTo({ min_pass_rate, approvals, evidence }: Policy): string | undefined {
  if (!(min_pass_rate > 0 && min_pass_rate <= 1)) return 'Give a pass rate above 0 and up to 100.';
  if (Number.isNaN(approvals)) return 'Give the number of approvals.';
  return evidence?.length === 0 ? 'Accept at least one kind of evidence.' : undefined;
}

export function PolicyDialog({ environment, policy: saved, onClose }: PolicyDialogProps) {
  // Only what was touched is sent, so that another admin's edit of another field survives.
  const [edit, setEdit] = useState<Partial<Policy>>({});
  const policy = { ...saved, ...edit };
  const unchanged = JSON.stringify(policy) === JSON.stringify(saved);
  return (
    <FormDialog
      title={`Edit the policy of ${environment}`}
      submitLabel="Save"
      disabledReason={unchanged ? 'Nothing has changed.' : obstacleTo(policy)}
      submit={() => callApi(`/policies/${environment}`, { method: 'PATCH', body: edit })}
      onClose={onClose}
    >
      <p className="text-muted">It applies at once, to open changes too, and goes in the audit log.</p>
      <PolicyFields policy={policy} onChange={(fields) => setEdit({ ...edit, ...fields })} />
      {environment === 'prod' && (policy.self_review || policy.approvals === 0) && (
        <div className="sticky -bottom-4 -mb-4 bg-surface py-2">
          <Callout tone="warning">
            A version can then be promoted to prod without a second person's approval.
          </Callout>
        </div>
      )}
    </FormDialog>
  );
}
