'use client';

import { type ComponentProps, type MouseEvent, useId, useState } from 'react';
import { type ButtonLook, buttonStyles } from './button-styles';
import { cn } from './cn';
import { Tooltip } from './tooltip';

interface ButtonProps extends Omit<ComponentProps<'button'>, 'disabled'>, ButtonLook {
  /** The only way to disable a button. It stays focusable, so that everyone can find out why. */
  disabledReason?: string;
}

export function Button({ variant, size, disabledReason, className, onClick, ...props }: ButtonProps) {
  const reasonId = useId();
  const [explaining, setExplaining] = useState(false);

  // Otherwise the next reason would pop up unasked.
  if (explaining && !disabledReason) setExplaining(false);

  function explain(event: MouseEvent) {
    // Also stops a submit. A touch screen has no hover, so a tap must show the reason too.
    event.preventDefault();
    setExplaining(true);
  }

  return (
    <>
      <Tooltip content={disabledReason} open={explaining} onOpenChange={setExplaining}>
        <button
          type="button"
          aria-disabled={disabledReason ? true : undefined}
          aria-describedby={disabledReason ? reasonId : undefined}
          className={cn(buttonStyles({ variant, size }), className)}
          onClick={disabledReason ? explain : onClick}
          {...props}
        />
      </Tooltip>
      {disabledReason && (
        <span id={reasonId} hidden>
          {disabledReason}
        </span>
      )}
    </>
  );
}
