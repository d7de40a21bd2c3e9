import { Plus } from 'lucide-react';
import { useRef, useState } from 'react';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import type { Problem } from '@/lib/errors/app-error';
import type { Assertion } from '@/lib/suites/assertions/compile-assertion';
import { AssertionFields } from './assertion-fields';

interface AssertionListProps {
  assertions: Assertion[];
  variables: string[];
  problemsOf: (assertion: Assertion) => Problem[];
  onChange: (assertions: Assertion[]) => void;
  onUnreadable: (unreadable: boolean) => void;
}

export function AssertionList({ assertions, problemsOf, onChange, ...shared }: AssertionListProps) {
  // Fields keep their own text, which must stay with its assertion when one above it is removed.
  const [keys, setKeys] = useState(() => assertions.map((_, index) => index));
  const addButton = useRef<HTMLButtonElement>(null);

  function add() {
    setKeys([...keys, Math.max(-1, ...keys) + 1]);
    onChange([...assertions, { type: 'contains' }]);
  }

  function remove(index: number) {
    setKeys(keys.toSpliced(index, 1));
    onChange(assertions.toSpliced(index, 1));
    addButton.current?.focus({ preventScroll: true });
  }

  return (
    <div className="flex min-w-0 flex-col gap-2">
      <div>
        <h3 className="font-medium text-xs">Assertions</h3>
        <p className="text-muted text-xs">
          All must pass. In a value, <code>{'{{name}}'}</code> stands for a variable.
        </p>
      </div>
      {assertions.length === 0 && (
        <Callout tone="warning" title="This case checks nothing.">
          It fails until it has an assertion.
        </Callout>
      )}
      {assertions.map((assertion, index) => (
        <AssertionFields
          key={keys[index]}
          {...shared}
          number={index + 1}
          assertion={assertion}
          problems={problemsOf(assertion)}
          onChange={(next) => onChange(assertions.with(index, next))}
          onRemove={() => remove(index)}
        />
      ))}
      <Button ref={addButton} size="sm" className="self-start" onClick={add}>
        <Plus />
        Add assertion
      </Button>
    </div>
  );
}
