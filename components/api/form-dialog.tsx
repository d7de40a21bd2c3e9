'use client';

import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { ErrorNotice } from './error-notice';

interface FormDialogProps<Answer> {
  title: string;
  submitLabel: string;
  disabledReason?: string;
  submit: () => Promise<Answer>;
  /** After a success; closes by default. */
  onDone?: (answer: Answer) => void;
  onClose: () => void;
  children: ReactNode;
}

/** A dialog around one write. When the write fails it stays open, with the reason and all that was typed. */
export function FormDialog<Answer>(props: FormDialogProps<Answer>) {
  const { title, submitLabel, disabledReason, submit, onClose, onDone = onClose, children } = props;
  const write = useMutation({ mutationFn: submit, onSuccess: (answer) => onDone(answer) });
  return (
    <Dialog title={title} onClose={onClose}>
      <form
        className="flex min-h-0 flex-col"
        onSubmit={(event) => {
          event.preventDefault();
          write.mutate();
        }}
      >
        <div className="flex flex-col gap-3 overflow-y-auto px-4 pt-1 pb-4">
          {children}
          <ErrorNotice error={write.error} />
        </div>
        <div className="flex justify-end gap-2 border-t px-4 py-3">
          <Button onClick={onClose}>Cancel</Button>
          <Button
            type="submit"
            variant="primary"
            disabledReason={write.isPending ? 'Working…' : disabledReason}
          >
            {submitLabel}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
