import { asText } from '@/components/code/json-values';
import { Input, Select, Textarea } from '@/components/ui/controls';
import { Field } from '@/components/ui/field';
import type { InputField } from './input-fields';
import { JsonField } from './json-field';

interface VariableFieldProps {
  field: InputField;
  error: string | undefined;
  value: unknown;
  onChange: (value: unknown) => void;
  onUnreadable: (unreadable: boolean) => void;
}

export function VariableField({ field, ...props }: VariableFieldProps) {
  const { name, kind, required, choices, hint } = field;
  const { error, value, onChange } = props;
  if (kind === 'json' || kind === 'number') {
    return <JsonField label={name} hint={hint} accepts={kind === 'number' ? kind : 'any'} {...props} />;
  }

  if (kind === 'choice') {
    // A value from outside the set stays visible. The keys are not bare numbers, which an object would sort.
    const keyOf = (choice: unknown) => (choice === undefined ? '' : `=${JSON.stringify(choice)}`);
    const offered = value === undefined ? choices : [...choices, value];
    const options = Object.fromEntries(offered.map((choice) => [keyOf(choice), asText(choice)]));
    return (
      <Field label={name} hint={hint} error={error}>
        {(control) => (
          <Select
            {...control}
            value={keyOf(value)}
            options={{ '': required ? 'Choose…' : 'Not given', ...options }}
            onValueChange={(key) => onChange(offered.find((choice) => keyOf(choice) === key))}
          />
        )}
      </Field>
    );
  }

  const text = {
    value: value === undefined ? '' : asText(value),
    // Keeps an input out of the browser's form history.
    autoComplete: 'off',
    onChange: ({ target }: { target: { value: string } }) =>
      onChange(target.value === '' && !required ? undefined : target.value),
  };
  return (
    <Field label={name} hint={hint} error={error}>
      {(control) =>
        kind === 'line' ? (
          <Input {...control} {...text} />
        ) : (
          <Textarea {...control} {...text} rows={4} className="field-sizing-content max-h-56 min-h-16" />
        )
      }
    </Field>
  );
}
