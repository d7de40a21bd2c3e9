'use client';

import { Archive } from 'lucide-react';
import { useState } from 'react';
import { useRefusal } from '@/components/account/use-role';
import { callApi } from '@/components/api/browser';
import { Button } from '@/components/ui/button';
import { promptName } from '@/lib/library/names';
import type { PromptId } from '@/lib/library/reference';
import { WithdrawalDialog } from './withdrawal-dialog';

export function DeprecateButton({ version, ...prompt }: PromptId & { version: string }) {
  const [open, setOpen] = useState(false);
  const refusal = useRefusal('reviewer', 'deprecate a version');
  const path = `/prompts/${promptName(prompt)}/versions/${encodeURIComponent(version)}/deprecation`;
  return (
    <>
      <Button
        variant="ghost"
        size="sm"
        aria-label={`Deprecate ${version}`}
        disabledReason={refusal}
        onClick={() => setOpen(true)}
      >
        <Archive />
        Deprecate
      </Button>
      {open && (
        <WithdrawalDialog
          title="Deprecate a version"
          explanation={`${promptName(prompt)} ${version} will never again be the latest version anywhere, and cannot be promoted. This cannot be undone. References pinned to it still resolve, with a warning.`}
          submitLabel="Deprecate"
          previewPath={`${path}/preview`}
          submit={(reason) => callApi(path, { method: 'POST', body: { reason } })}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
