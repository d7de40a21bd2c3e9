'use client';

import type { ReactNode } from 'react';
import { Badge } from './badge';
import type { Tone } from './tone';
import { useTooltip } from './use-tooltip';

interface ExplainedBadgeProps {
  tone?: Tone;
  explanation: string;
  children: ReactNode;
}

/** A badge that says what it means on hover, on focus and on a tap. */
export function ExplainedBadge({ tone, explanation, children }: ExplainedBadgeProps) {
  const { trigger, tooltip } = useTooltip(explanation);
  return (
    <>
      <button
        type="button"
        className="inline-flex min-h-6 cursor-help items-center whitespace-nowrap rounded align-middle"
        {...trigger}
      >
        <Badge tone={tone}>{children}</Badge>
      </button>
      {tooltip}
    </>
  );
}
