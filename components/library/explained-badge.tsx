'use client';

import { type ReactNode, useState } from 'react';
import { Badge } from '@/components/ui/badge';
import type { Tone } from '@/components/ui/tone';
import { Tooltip } from '@/components/ui/tooltip';

interface ExplainedBadgeProps {
  tone?: Tone;
  explanation: string;
  children: ReactNode;
}

/** A badge that says what it means on hover, on focus and on a tap. */
export function ExplainedBadge({ tone, explanation, children }: ExplainedBadgeProps) {
  const [open, setOpen] = useState(false);
  return (
    <Tooltip content={explanation} open={open} onOpenChange={setOpen}>
      <button
        type="button"
        className="inline-flex min-h-6 cursor-help items-center whitespace-nowrap rounded align-middle"
        onClick={(event) => {
          // A click would otherwise close the tooltip.
          event.preventDefault();
          setOpen(true);
        }}
      >
        <Badge tone={tone}>{children}</Badge>
      </button>
    </Tooltip>
  );
}
