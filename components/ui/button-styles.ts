import { cn } from './cn';

const VARIANTS = {
  primary: 'bg-accent-solid text-on-accent shadow-xs not-aria-disabled:hover:bg-accent-hover',
  secondary: 'border border-line-strong bg-surface text-ink shadow-xs not-aria-disabled:hover:bg-subtle',
  ghost: 'text-muted not-aria-disabled:hover:bg-selected not-aria-disabled:hover:text-ink',
};

const SIZES = {
  sm: 'h-7 px-2 text-xs [&_svg]:size-3.5',
  md: 'h-8 px-3',
  icon: 'size-8',
};

export interface ButtonLook {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
}

/** Apart from `Button`, so that a link in a server component can look like one. */
export function buttonStyles({ variant = 'secondary', size = 'md' }: ButtonLook): string {
  return cn(
    'inline-flex shrink-0 cursor-pointer items-center justify-center gap-1.5 whitespace-nowrap rounded-md font-medium',
    'aria-disabled:cursor-not-allowed aria-disabled:opacity-50',
    VARIANTS[variant],
    SIZES[size],
  );
}
