import { SlidersHorizontal } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { Button } from '@/components/ui/button';
import { CardFooter } from '@/components/ui/card';
import { Shortcut } from '@/components/ui/shortcut';

interface SubmitBarProps {
  /** Whether the options are shown. */
  open: boolean;
  onToggle: () => void;
  obstacle: string | undefined;
  onSubmit: () => void;
  /** Given while a run is under way. */
  onCancel: (() => void) | undefined;
  /** The option fields. */
  children: ReactNode;
}

export function SubmitBar({ open, onToggle, obstacle, onSubmit, onCancel, children }: SubmitBarProps) {
  const optionsId = useId();

  return (
    <CardFooter>
      <div className="flex items-center gap-2">
        <Button
          variant="ghost"
          aria-expanded={open}
          aria-controls={optionsId}
          className="mr-auto -ml-2 px-2 aria-expanded:text-ink"
          onClick={onToggle}
        >
          <SlidersHorizontal /> Options
        </Button>
        {onCancel && <Button onClick={onCancel}>Cancel</Button>}
        <Button
          variant="primary"
          aria-keyshortcuts="Control+Enter Meta+Enter"
          disabledReason={obstacle}
          onClick={onSubmit}
        >
          Summarize <Shortcut keyLabel="↵" className="ml-1 rounded bg-accent-hover px-1" />
        </Button>
      </div>
      <div id={optionsId} hidden={!open} className="mt-3 grid gap-3 sm:grid-cols-2">
        {children}
      </div>
    </CardFooter>
  );
}
