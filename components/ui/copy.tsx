'use client';

import { Check, Copy, X } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { Button } from './button';
import { copyText } from './clipboard';
import { cn } from './cn';

const FEEDBACK_MS = 2000;

const STATES = {
  idle: { icon: Copy, announcement: '' },
  copied: { icon: Check, announcement: 'Copied' },
  failed: { icon: X, announcement: 'The browser did not allow copying' },
};

interface CopyButtonProps {
  text: string;
  /** Its accessible name, which must contain the visible text. */
  label: string;
  className?: string;
  children: ReactNode;
}

export function CopyButton({ text, label, className, children }: CopyButtonProps) {
  const [state, setState] = useState<keyof typeof STATES>('idle');
  const { icon: Icon, announcement } = STATES[state];

  useEffect(() => {
    if (state === 'idle') return;
    const timer = setTimeout(() => setState('idle'), FEEDBACK_MS);
    return () => clearTimeout(timer);
  }, [state]);

  return (
    <>
      <Button
        variant="ghost"
        size="sm"
        aria-label={label}
        className={className}
        onClick={async () => setState((await copyText(text)) ? 'copied' : 'failed')}
      >
        <Icon className={cn(state === 'copied' && 'text-accent', state === 'failed' && 'text-danger')} />
        {children}
      </Button>
      <span aria-live="polite" className="sr-only">
        {announcement}
      </span>
    </>
  );
}

/** A reference, an id or a command, which copies with a click. */
export function CopyableValue({ name, value }: { name: string; value: string }) {
  return (
    <CopyButton
      text={value}
      label={`Copy ${name} ${value}`}
      className="-mx-1 h-6 min-w-0 max-w-full shrink flex-row-reverse px-1 font-normal [&_svg]:size-3"
    >
      <code title={value} className="truncate text-ink">
        {value}
      </code>
    </CopyButton>
  );
}
