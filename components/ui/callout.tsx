import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { cn } from './cn';
import { TONES, type Tone } from './tone';

const ICONS = {
  neutral: Info,
  accent: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  danger: CircleAlert,
};

interface CalloutProps {
  tone?: Tone;
  title?: string;
  children: ReactNode;
}

export function Callout({ tone = 'neutral', title, children }: CalloutProps) {
  const Icon = ICONS[tone];
  return (
    <div role="note" className={cn('flex gap-2.5 rounded-md px-3 py-2.5 text-left', TONES[tone])}>
      <Icon className="mt-0.5" />
      {/* A sentence in the accent colour would pass for a link. */}
      <div className={cn('wrap-anywhere min-w-0', tone === 'accent' && 'text-ink')}>
        {title && <strong className="font-medium text-ink">{title} </strong>}
        {children}
      </div>
    </div>
  );
}

/** A callout that a screen reader announces as soon as it appears. */
export function AlertCallout({ tone = 'danger', ...props }: CalloutProps) {
  return (
    <div role="alert">
      <Callout tone={tone} {...props} />
    </div>
  );
}
