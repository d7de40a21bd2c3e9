import { type ComponentProps, useId } from 'react';
import { cn } from './cn';

interface ChoiceProps extends ComponentProps<'input'> {
  title: string;
  description: string;
}

/** A radio button, or with `type` a checkbox, with a line that explains it. */
export function Choice({ title, description, className, ...input }: ChoiceProps) {
  const id = useId();
  return (
    <label
      className={cn(
        'flex gap-2.5 rounded-lg border bg-surface px-3 py-2 has-enabled:cursor-pointer',
        'has-checked:border-accent has-checked:bg-accent-soft has-enabled:not-has-checked:hover:bg-subtle',
        className,
      )}
    >
      <input
        type="radio"
        aria-labelledby={`${id}-title`}
        aria-describedby={id}
        className="mt-1 size-3.5 shrink-0 accent-accent-solid"
        {...input}
      />
      <span className="min-w-0">
        <span id={`${id}-title`} className="block font-medium">
          {title}
        </span>
        <span id={id} className="block text-muted text-xs">
          {description}
        </span>
      </span>
    </label>
  );
}
