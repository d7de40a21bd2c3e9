import { useState } from 'react';
import { messageOf } from '@/components/api/problems';
import { asText } from '@/components/code/json-values';
import { JsonField } from '@/components/playground/json-field';
import { Select } from '@/components/ui/controls';
import { Field } from '@/components/ui/field';
import { ASSERTIONS, EXPECTABLE_STATUSES } from '@/lib/suites/assertions/catalog';
import { partsOf, readLoosely } from './assertion-edits';
import { PartFields, type ValueProps } from './part-fields';
import { TypedField } from './typed-field';

const STATUSES = Object.fromEntries(EXPECTABLE_STATUSES.map((status) => [status, status]));

const isLine = (item: unknown) => typeof item === 'string' && !/[\r\n]/.test(item);

/** The form for an assertion's value. One that its form cannot show faithfully is edited as JSON. */
export function ValueFields({ value, ...props }: ValueProps & { value: unknown }) {
  const { base, problems, onChange, onUnreadable } = props;
  const { value: kind, example } = ASSERTIONS[base];
  const error = messageOf(problems);
  // Decided once, so that a field does not change its kind while someone types in it.
  const [first] = useState(value);
  const [equalsJson, setEqualsJson] = useState(typeof value === 'object' && value !== null);
  const json = (label: string, hint?: string) => (
    <JsonField {...{ label, hint, error, value, onChange, onUnreadable }} accepts="any" />
  );
  const text = (hint?: string) => (
    <TypedField
      multiline
      label="Value"
      hint={hint}
      error={error}
      placeholder={[example.value].flat().join(', ')}
      initial={asText(value ?? '')}
      onType={onChange}
    />
  );

  if (kind === 'none') return null;
  if (kind === 'schema') return json('JSON Schema', 'Optional.');
  if (kind === 'status') {
    return (
      <Field label="Status" error={error}>
        {(control) => (
          <Select {...control} value={String(value)} options={STATUSES} onValueChange={onChange} />
        )}
      </Field>
    );
  }
  if (kind === 'json' || kind === 'number') {
    return partsOf(first) ? <PartFields {...props} parts={partsOf(value) ?? {}} /> : json('Value');
  }
  if (kind === 'list') {
    const items = first ?? [];
    if (!Array.isArray(items)) return text('With commas between them.');
    if (!items.every(isLine)) return json('Values');
    return (
      <TypedField
        multiline
        label="Values"
        hint="One on each line."
        error={error}
        initial={items.join('\n')}
        onType={(typed) => onChange(typed.split('\n').filter(Boolean))}
      />
    );
  }
  if (base !== 'equals') return equalsJson ? json('Value') : text();
  return (
    <>
      {equalsJson ? json('Value') : text()}
      <label className="flex items-center gap-2 self-start text-xs leading-6">
        <input
          type="checkbox"
          className="accent-accent-solid"
          checked={equalsJson}
          onChange={({ target: { checked } }) => {
            setEqualsJson(checked);
            if (value !== undefined) onChange(checked ? readLoosely(asText(value)) : asText(value));
          }}
        />
        Compare as JSON, in any order of keys
      </label>
    </>
  );
}
