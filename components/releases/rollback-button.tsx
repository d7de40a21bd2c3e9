'use client';

import { Undo2 } from 'lucide-react';
import { useState } from 'react';
import { useRefusal } from '@/components/account/use-role';
import { callApi } from '@/components/api/browser';
import { withQuery } from '@/components/api/use-api';
import { referenceOf } from '@/components/library/reference-of';
import { Button } from '@/components/ui/button';
import type { ButtonLook } from '@/components/ui/button-styles';
import type { Environment } from '@/lib/library/environments';
import { promptName } from '@/lib/library/names';
import type { PromptId } from '@/lib/library/reference';
import { WithdrawalDialog } from './withdrawal-dialog';

interface RollbackButtonProps extends PromptId {
  environment: Environment;
  version: string;
  look?: ButtonLook;
}

export function RollbackButton({ environment, version, look, ...prompt }: RollbackButtonProps) {
  // Fixed when the dialog opens: the page may refresh behind it, and show a version that nobody chose.
  const [chosen, choose] = useState<string | null>(null);
  const refusal = useRefusal('reviewer', 'roll back');
  const ref = chosen && referenceOf(prompt, environment, chosen);
  return (
    <>
      <Button
        {...look}
        aria-label={`Roll back ${version} in ${environment}`}
        disabledReason={refusal}
        onClick={() => choose(version)}
      >
        <Undo2 />
        Roll back
      </Button>
      {ref && (
        <WithdrawalDialog
          title={`Roll back in ${environment}`}
          explanation={`${promptName(prompt)} ${chosen} stops being the latest version in ${environment} at once. References pinned to it still resolve, with a warning.`}
          submitLabel="Roll back"
          previewPath={withQuery('/rollbacks/preview', { ref })}
          submit={(reason) => callApi('/rollbacks', { method: 'POST', body: { ref, reason } })}
          onClose={() => choose(null)}
        />
      )}
    </>
  );
}
