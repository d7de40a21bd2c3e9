import { ChevronDown } from 'lucide-react';
import type { ComponentProps } from 'react';
import { cn } from './cn';

// Below 16 px, iOS zooms the page when a control takes focus.
const CONTROL = cn(
  'w-full min-w-0 rounded-md border border-line-strong bg-surface px-2.5 pointer-coarse:text-[1rem]',
  'placeholder:text-muted focus-visible:-outline-offset-1 aria-invalid:border-danger',
);

export function Input({ className, ...props }: ComponentProps<'input'>) {
  return <input dir="auto" className={cn(CONTROL, 'h-8', className)} {...props} />;
}

export function Textarea({ className, ...props }: ComponentProps<'textarea'>) {
  return <textarea dir="auto" className={cn(CONTROL, 'py-2', className)} {...props} />;
}

interface SelectProps<Value extends string> extends Omit<ComponentProps<'select'>, 'onChange' | 'children'> {
  value: Value;
  /** Each value with its label, in the order shown. */
  options: Record<Value, string>;
  onValueChange: (value: Value) => void;
}

/** The browser's own control: a phone shows its picker, and it costs no script. */
export function Select<Value extends string>({
  options,
  onValueChange,
  className,
  ...props
}: SelectProps<Value>) {
  return (
    <div className="relative">
      <select
        className={cn(CONTROL, 'h-8 appearance-none truncate pr-8', className)}
        onChange={(event) => onValueChange(event.target.value as Value)}
        {...props}
      >
        {Object.entries<string>(options).map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      <ChevronDown className="pointer-events-none absolute top-2 right-2 text-muted" />
    </div>
  );
}
