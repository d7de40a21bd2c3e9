import type { ReactNode } from 'react';
import { Button } from './button';

interface ToggleButtonProps {
  pressed: boolean;
  onClick: () => void;
  children: ReactNode;
}

/** One of a row of small buttons that choose what is shown. */
export function ToggleButton({ pressed, ...props }: ToggleButtonProps) {
  return (
    <Button
      variant="ghost"
      size="sm"
      aria-pressed={pressed}
      className="aria-pressed:bg-selected aria-pressed:text-ink"
      {...props}
    />
  );
}
