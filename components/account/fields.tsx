import { Eye, EyeOff } from 'lucide-react';
import { type ComponentProps, createContext, type ReactNode, use, useEffect, useRef, useState } from 'react';
import { Button } from '@/components/ui/button';
import { Input } from '@/components/ui/controls';
import { Field } from '@/components/ui/field';
import { PASSWORD_LENGTH } from '@/lib/auth/password-length';
import type { Problem } from '@/lib/errors/app-error';

/** What the server found wrong with a form, by the names of its fields. */
export const ProblemsContext = createContext<Problem[]>([]);

interface TextFieldProps extends ComponentProps<'input'> {
  name: string;
  label: string;
  hint?: string;
  /** A button inside the right edge. */
  action?: ReactNode;
}

export function TextField({ label, hint, action, ...input }: TextFieldProps) {
  const problems = use(ProblemsContext);
  const element = useRef<HTMLInputElement>(null);
  const firstAtFault = problems[0]?.path === input.name;
  // The focus has a screen reader say the message.
  useEffect(() => {
    if (firstAtFault) element.current?.focus();
  }, [firstAtFault]);

  return (
    <Field label={label} hint={hint} error={problems.find(({ path }) => path === input.name)?.message}>
      {(control) => (
        <div className="relative">
          <Input
            ref={element}
            required
            className={action ? 'pr-9' : 'read-only:bg-subtle read-only:text-muted'}
            {...control}
            {...input}
          />
          {action}
        </div>
      )}
    </Field>
  );
}

/** It can be shown, which catches a typing mistake without asking for the password twice. */
export function PasswordField({ name, label, isNew }: { name: string; label: string; isNew?: boolean }) {
  const [shown, setShown] = useState(false);
  return (
    <TextField
      name={name}
      label={label}
      type={shown ? 'text' : 'password'}
      dir="ltr"
      spellCheck={false}
      autoCapitalize="none"
      autoComplete={isNew ? 'new-password' : 'current-password'}
      hint={isNew ? `At least ${PASSWORD_LENGTH.min} characters.` : undefined}
      action={
        <Button
          variant="ghost"
          size="icon"
          aria-label="Show what is typed"
          aria-pressed={shown}
          className="absolute top-0.5 right-0.5 size-7"
          onClick={() => setShown(!shown)}
        >
          {shown ? <EyeOff /> : <Eye />}
        </Button>
      }
    />
  );
}
