import { Trash2 } from 'lucide-react';
import { messageOf, problemsUnder } from '@/components/api/problems';
import { JsonField } from '@/components/playground/json-field';
import { Button } from '@/components/ui/button';
import { Select } from '@/components/ui/controls';
import type { Problem } from '@/lib/errors/app-error';
import { ASSERTIONS, type AssertionType, splitType } from '@/lib/suites/assertions/catalog';
import type { Assertion } from '@/lib/suites/assertions/compile-assertion';
import { retype } from './assertion-edits';
import { ValueFields } from './value-fields';

const TYPES = Object.fromEntries(Object.entries(ASSERTIONS).map(([type, { label }]) => [type, label]));
const SENSES = { holds: 'Must hold', not: 'Must not' };

interface AssertionFieldsProps {
  number: number;
  assertion: Assertion;
  variables: string[];
  /** With paths that start inside the assertion. */
  problems: Problem[];
  onChange: (assertion: Assertion) => void;
  onRemove: () => void;
  onUnreadable: (unreadable: boolean) => void;
}

export function AssertionFields(props: AssertionFieldsProps) {
  const { number, assertion, variables, problems, onChange, onRemove, onUnreadable } = props;
  // The server stores no other type.
  const { base, negated } = splitType(assertion.type) ?? { base: 'contains', negated: false };
  const { help, threshold } = ASSERTIONS[base];
  return (
    <fieldset
      aria-label={`Assertion ${number}`}
      className="flex min-w-0 flex-col gap-2 rounded-lg border p-2.5"
    >
      <div className="grid grid-cols-[minmax(0,1fr)_auto_auto] gap-1.5">
        <Select
          aria-label="Type"
          value={base}
          options={TYPES as Record<AssertionType, string>}
          onValueChange={(type) => onChange(retype(assertion, type, negated))}
        />
        <Select
          aria-label="Sense"
          value={negated ? 'not' : 'holds'}
          options={SENSES}
          onValueChange={(sense) => onChange(retype(assertion, base, sense === 'not'))}
        />
        <Button variant="ghost" size="icon" aria-label={`Remove assertion ${number}`} onClick={onRemove}>
          <Trash2 />
        </Button>
      </div>
      <p className="text-muted text-xs">
        {negated && <strong className="font-medium text-ink">Fails if: </strong>}
        {help}
      </p>
      <ValueFields
        key={base}
        base={base}
        variables={variables}
        value={assertion.value}
        problems={problemsUnder('value', problems)}
        onChange={(value) => onChange({ ...assertion, value })}
        onUnreadable={onUnreadable}
      />
      {threshold !== 'none' && (
        <JsonField
          label="Threshold"
          hint={threshold === 'optional' ? 'Optional.' : undefined}
          error={messageOf(problemsUnder('threshold', problems))}
          accepts="number"
          value={assertion.threshold}
          onChange={(value) =>
            onChange({ ...assertion, threshold: typeof value === 'number' ? value : undefined })
          }
          onUnreadable={onUnreadable}
        />
      )}
    </fieldset>
  );
}
