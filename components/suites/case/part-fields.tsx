import { useState } from 'react';
import { messageOf, problemsUnder } from '@/components/api/problems';
import { asText, withMember } from '@/components/code/json-values';
import { JsonField } from '@/components/playground/json-field';
import { Select } from '@/components/ui/controls';
import { Field } from '@/components/ui/field';
import type { JsonObject } from '@/lib/contracts/json-schema';
import type { Problem } from '@/lib/errors/app-error';
import { ASSERTIONS, type AssertionType } from '@/lib/suites/assertions/catalog';
import { partsOf, readLoosely, writeLoosely } from './assertion-edits';
import { TypedField } from './typed-field';

const ITEM_TESTS = {
  equals: 'Equals',
  contains: 'Contains',
  icontains: 'Contains, any case',
  regex: 'Matches pattern',
  has: 'Has fields',
};
const LABELS = { path: 'Path', min: 'Min', max: 'Max', var: 'Found in', ...ITEM_TESTS };
const JSON_HINTS: Partial<Record<Part, string>> = {
  equals: 'Text, or JSON such as 12 or true.',
  has: 'A JSON object.',
};

type Part = keyof typeof LABELS;
type ItemTest = keyof typeof ITEM_TESTS;

const PARTS: Partial<Record<AssertionType, Part[]>> = {
  'word-count': ['min', 'max'],
  'path-equals': ['path', 'equals'],
  'path-range': ['path', 'min', 'max'],
  'path-length': ['path', 'min', 'max'],
  'path-some': ['path'],
  grounded: ['path', 'var'],
};

export interface ValueProps {
  base: AssertionType;
  /** The case's variables, by name. */
  variables: string[];
  /** With paths that start inside the value. */
  problems: Problem[];
  onChange: (value: unknown) => void;
  onUnreadable: (unreadable: boolean) => void;
}

/** The fields of a value that has named parts, such as a path with a min and a max. */
export function PartFields({ parts, ...props }: ValueProps & { parts: JsonObject }) {
  const { base, variables, problems, onChange, onUnreadable } = props;
  const [test, setTest] = useState(
    () => (Object.keys(ITEM_TESTS) as ItemTest[]).find((name) => name in parts) ?? 'equals',
  );
  const example = partsOf(ASSERTIONS[base].example.value) ?? {};
  const shown = [...(PARTS[base] ?? []), ...(base === 'path-some' ? [test] : [])];
  const elsewhere = messageOf(
    problems.filter(({ path }) => !shown.some((part) => path.split('.')[0] === part)),
  );

  function fieldFor(part: Part) {
    const value = parts[part];
    const set = (next: unknown) => onChange(withMember(parts, part, next));
    const field = { label: LABELS[part], error: messageOf(problemsUnder(part, problems)) };
    if (part === 'min' || part === 'max') {
      return (
        <JsonField
          key={part}
          {...field}
          accepts="number"
          value={value}
          onChange={set}
          onUnreadable={onUnreadable}
        />
      );
    }
    if (part === 'var') {
      const chosen = asText(value ?? '');
      const options = Object.fromEntries(
        [chosen, ...variables].map((name) => [name, name || 'Choose a variable…']),
      );
      return (
        <Field key={part} {...field}>
          {(control) => <Select {...control} value={chosen} options={options} onValueChange={set} />}
        </Field>
      );
    }
    const hint = JSON_HINTS[part];
    return (
      <TypedField
        key={part}
        {...field}
        hint={hint}
        placeholder={asText(example[part] ?? '')}
        initial={hint ? writeLoosely(value) : asText(value ?? '')}
        onType={(text) => set(text === '' ? undefined : hint ? readLoosely(text) : text)}
      />
    );
  }

  function chooseTest(next: ItemTest) {
    setTest(next);
    onChange(withMember(parts, test, undefined));
  }

  return (
    <>
      <div className="grid gap-2 sm:auto-cols-fr sm:grid-flow-col">
        {PARTS[base]?.map(fieldFor)}
        {base === 'path-some' && (
          <>
            <Field label="Test">
              {(control) => (
                <Select {...control} value={test} options={ITEM_TESTS} onValueChange={chooseTest} />
              )}
            </Field>
            {fieldFor(test)}
          </>
        )}
      </div>
      {elsewhere && <p className="text-danger text-xs">{elsewhere}</p>}
    </>
  );
}
