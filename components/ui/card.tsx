import type { ComponentProps, ReactNode } from 'react';
import { cn } from './cn';

interface CardProps extends ComponentProps<'section'> {
  /** Its heading, and its name among the page's landmarks. */
  title: string;
  badge?: ReactNode;
  actions?: ReactNode;
}

export function Card({ title, badge, actions, className, children, ...props }: CardProps) {
  return (
    <section
      aria-label={title}
      className={cn('flex min-h-0 min-w-0 flex-col rounded-lg border bg-surface shadow-xs', className)}
      {...props}
    >
      <div className="flex min-h-11 shrink-0 flex-wrap items-center gap-x-2 gap-y-1 border-b py-1.5 pr-2 pl-4">
        <h2 className="font-medium">{title}</h2>
        {badge}
        <div className="ml-auto flex items-center gap-0.5">{actions}</div>
      </div>
      {children}
    </section>
  );
}

export function CardFooter({ className, ...props }: ComponentProps<'div'>) {
  return <div className={cn('shrink-0 border-t px-4 py-3', className)} {...props} />;
}
