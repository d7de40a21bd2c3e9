import { useState } from 'react';
import { Input, Textarea } from '@/components/ui/controls';
import { Field } from '@/components/ui/field';

interface TypedFieldProps {
  label: string;
  hint?: string;
  error?: string;
  placeholder?: string;
  multiline?: boolean;
  initial: string;
  onType: (text: string) => void;
}

/** Text that stands for a value. It stays as typed, whatever is made of it. */
export function TypedField({ label, hint, error, placeholder, multiline, initial, onType }: TypedFieldProps) {
  const [value, setValue] = useState(initial);
  function onChange({ target }: { target: { value: string } }) {
    setValue(target.value);
    onType(target.value);
  }
  const shared = { value, onChange, placeholder, autoComplete: 'off' };
  return (
    <Field label={label} hint={hint} error={error}>
      {(control) =>
        multiline ? (
          <Textarea
            {...control}
            {...shared}
            rows={2}
            className="field-sizing-content max-h-48 min-h-8 py-1.25"
          />
        ) : (
          <Input {...control} {...shared} />
        )
      }
    </Field>
  );
}
