import { CircleAlert } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { cn } from './cn';

interface ControlProps {
  id: string;
  'aria-describedby': string | undefined;
  'aria-invalid': boolean;
}

interface FieldProps {
  label: string;
  hint?: string;
  /** Shown in place of the hint. */
  error?: string;
  /** Gets the attributes that tie a control to its label and its message. */
  children: (control: ControlProps) => ReactNode;
}

export function Field({ label, hint, error, children }: FieldProps) {
  const id = useId();
  const message = error ?? hint;
  const messageId = message ? `${id}-message` : undefined;
  return (
    <div className="flex min-w-0 flex-col gap-1">
      <label htmlFor={id} className="font-medium text-xs">
        {label}
      </label>
      {children({ id, 'aria-describedby': messageId, 'aria-invalid': Boolean(error) })}
      {message && (
        <p id={messageId} className={cn('flex gap-1 text-xs', error ? 'text-danger' : 'text-muted')}>
          {error && <CircleAlert className="mt-px size-3.5" />}
          {message}
        </p>
      )}
    </div>
  );
}
