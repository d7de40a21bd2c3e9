'use client';

import type { ComponentProps } from 'react';
import { type ButtonLook, buttonStyles } from './button-styles';
import { cn } from './cn';
import { useTooltip } from './use-tooltip';

interface ButtonProps extends Omit<ComponentProps<'button'>, 'disabled'>, ButtonLook {
  /** The only way to disable a button. It stays focusable, so that everyone can find out why. */
  disabledReason?: string;
}

export function Button({ variant, size, disabledReason, className, ...props }: ButtonProps) {
  const { trigger, tooltip } = useTooltip(disabledReason);
  return (
    <>
      <button
        type="button"
        aria-disabled={disabledReason ? true : undefined}
        className={cn(buttonStyles({ variant, size }), className)}
        {...props}
        {...trigger}
      />
      {tooltip}
    </>
  );
}
