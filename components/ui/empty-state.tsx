import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { cn } from './cn';
import { TONES, type Tone } from './tone';

interface EmptyStateProps {
  icon: LucideIcon;
  tone?: Tone;
  /** `h1` when it is the whole page. */
  heading?: 'h1' | 'h2';
  title: string;
  description: string;
  /** The next action. */
  children?: ReactNode;
}

/** Fills the place of content that is not there, whether not yet or because something failed. */
export function EmptyState(props: EmptyStateProps) {
  const { icon: Icon, tone = 'neutral', heading: Heading = 'h2', title, description, children } = props;
  return (
    <div className="m-auto flex w-full max-w-md flex-col items-center px-5 py-10 text-center">
      <span className={cn('mb-4 grid size-10 place-items-center rounded-lg', TONES[tone])}>
        <Icon className="size-5" />
      </span>
      <Heading className="font-semibold text-base">{title}</Heading>
      <p className="wrap-anywhere mt-1 text-pretty text-muted">{description}</p>
      {children && <div className="mt-4 flex w-full flex-col items-center gap-4">{children}</div>}
    </div>
  );
}
