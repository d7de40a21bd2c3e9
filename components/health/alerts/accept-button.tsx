'use client';

import { useState } from 'react';
import { useRefusal } from '@/components/account/use-role';
import { callApi } from '@/components/api/browser';
import { FormDialog } from '@/components/api/form-dialog';
import { Button } from '@/components/ui/button';
import type { Alert } from '@/lib/health/alerts/alert';

export function AcceptButton({ alert }: { alert: Alert }) {
  const [asking, setAsking] = useState(false);
  const refusal = useRefusal('reviewer', 'accept a new rate');
  return (
    <>
      <Button disabledReason={refusal} onClick={() => setAsking(true)}>
        Accept the new rate
      </Button>
      {asking && (
        <FormDialog
          title="Accept the new rate"
          submitLabel="Accept"
          submit={() => callApi(`/alerts/${alert.id}/accept`, { method: 'POST' })}
          onClose={() => setAsking(false)}
        >
          <p className="wrap-anywhere">{alert.message}</p>
          <p className="text-muted">
            The version keeps serving, and its present failure rate becomes its baseline: only a further rise
            raises another alert. This goes in the audit log, with your name.
          </p>
        </FormDialog>
      )}
    </>
  );
}
