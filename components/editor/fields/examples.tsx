import { ArrowUp, Plus, Trash2, Undo2 } from 'lucide-react';
import { useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { Button } from '@/components/ui/button';
import { Textarea } from '@/components/ui/controls';
import { Field } from '@/components/ui/field';
import { type Form, isBegun, LABELS } from '../saving/form';
import type { OpenDraft } from '../saving/use-draft';

type Example = Form['examples'][number];

const TURNS = [
  ['user', 'User'],
  ['assistant', 'Assistant'],
] as const;

export function Examples({ draft }: { draft: OpenDraft }) {
  const { examples } = draft.form;
  const [removed, setRemoved] = useState<{ example: Example; index: number }>();
  const list = useRef<HTMLDivElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  const set = (next: Example[]) => draft.saver.edit('examples', next);
  // The server numbers only the examples that it was sent.
  const sent = examples.filter(isBegun);
  const listError = draft.errorOf('examples', (path) => !path.startsWith('examples.'));

  function setAndFocus(next: Example[], index: number) {
    flushSync(() => set(next));
    list.current?.children[index]?.querySelector('textarea')?.focus();
  }

  function remove(example: Example, index: number) {
    set(examples.toSpliced(index, 1));
    setRemoved(isBegun(example) ? { example, index } : undefined);
    addButton.current?.focus();
  }

  return (
    <div className="flex flex-col gap-2">
      <div>
        <h2 className="font-medium text-xs">{LABELS.examples}</h2>
        <p className="text-muted text-xs">
          {examples.length === 0 && 'None. '}Examples are sent as written, as earlier turns of the
          conversation.
        </p>
      </div>
      <div ref={list} className="flex flex-col gap-2 empty:hidden">
        {examples.map((example, index) => (
          <fieldset
            // biome-ignore lint/suspicious/noArrayIndexKey: an example has no identity but its place.
            key={index}
            aria-label={`Example ${index + 1}`}
            className="flex min-w-0 flex-col gap-2 rounded-lg border px-3 pt-1.5 pb-3"
          >
            <div className="-mr-1.5 -mb-1 flex h-7 items-center text-muted text-xs">
              <span className="mr-auto">Example {index + 1}</span>
              {!draft.readOnly && index > 0 && (
                <Button
                  variant="ghost"
                  size="sm"
                  aria-label={`Move example ${index + 1} up`}
                  onClick={() =>
                    setAndFocus(examples.toSpliced(index, 1).toSpliced(index - 1, 0, example), index - 1)
                  }
                >
                  <ArrowUp />
                </Button>
              )}
              {!draft.readOnly && (
                <Button
                  variant="ghost"
                  size="sm"
                  aria-label={`Remove example ${index + 1}`}
                  onClick={() => remove(example, index)}
                >
                  <Trash2 />
                </Button>
              )}
            </div>
            {TURNS.map(([turn, label]) => (
              <Field
                key={turn}
                label={label}
                error={draft.errorOf(
                  'examples',
                  (path) => path === `examples.${sent.indexOf(example)}.${turn}`,
                )}
              >
                {(control) => (
                  <Textarea
                    {...control}
                    className="field-sizing-content max-h-64 font-mono text-xs leading-5 [font-variant-ligatures:none] read-only:bg-subtle"
                    readOnly={draft.readOnly}
                    value={example[turn]}
                    onChange={({ target }) => set(examples.with(index, { ...example, [turn]: target.value }))}
                  />
                )}
              </Field>
            ))}
          </fieldset>
        ))}
      </div>
      {listError && <p className="text-danger text-xs">{listError}</p>}
      {!draft.readOnly && (
        <div className="flex flex-wrap gap-2">
          <Button
            ref={addButton}
            size="sm"
            onClick={() => setAndFocus([...examples, { user: '', assistant: '' }], examples.length)}
          >
            <Plus />
            Add an example
          </Button>
          {removed && (
            <Button
              variant="ghost"
              size="sm"
              onClick={() => {
                setRemoved(undefined);
                setAndFocus(examples.toSpliced(removed.index, 0, removed.example), removed.index);
              }}
            >
              <Undo2 />
              Restore the removed example
            </Button>
          )}
        </div>
      )}
    </div>
  );
}
