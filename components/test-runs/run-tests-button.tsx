'use client';

import { FlaskConical } from 'lucide-react';
import { useState } from 'react';
import { useRefusal } from '@/components/account/use-role';
import { Button } from '@/components/ui/button';
import type { ButtonLook } from '@/components/ui/button-styles';
import { RunTestsDialog } from './run-tests-dialog';

interface RunTestsButtonProps {
  /** `/changes/12` or `/prompts/a/b/versions/1.0.0`. */
  subjectPath: string;
  variant?: ButtonLook['variant'];
  disabledReason?: string;
  label?: string;
}

export function RunTestsButton(props: RunTestsButtonProps) {
  const { subjectPath, variant, disabledReason, label = 'Run tests' } = props;
  const [open, setOpen] = useState(false);
  const forbidden = useRefusal('author', 'run tests');
  return (
    <>
      <Button variant={variant} disabledReason={forbidden ?? disabledReason} onClick={() => setOpen(true)}>
        <FlaskConical />
        {label}
      </Button>
      {open && <RunTestsDialog title={label} subjectPath={subjectPath} onClose={() => setOpen(false)} />}
    </>
  );
}
