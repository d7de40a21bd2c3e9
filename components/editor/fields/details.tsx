import { useId } from 'react';
import { useModels } from '@/components/providers/use-models';
import { Button } from '@/components/ui/button';
import { Input, Textarea } from '@/components/ui/controls';
import { Field } from '@/components/ui/field';
import { MODELS } from '@/lib/providers/catalog';
import { LABELS } from '../saving/form';
import type { OpenDraft } from '../saving/use-draft';

const SHORTCUTS = 3;

const LINES = [
  { field: 'version', hint: 'A semantic version, such as 1.2.0.' },
  { field: 'owner', hint: 'The person or team that answers for it.' },
  { field: 'token_budget', hint: 'A request with more input tokens is refused.', inputMode: 'numeric' },
  { field: 'max_output_tokens', hint: 'An answer that reaches this is a failure.', inputMode: 'numeric' },
  {
    field: 'model_target',
    hint: 'A model id, or * for the cheapest capable model. Type to see suggestions.',
  },
] as const;

export function Details({ draft }: { draft: OpenDraft }) {
  const listId = useId();
  const configured = useModels() ?? [];
  const others = MODELS.filter(({ id, lifecycle }) => lifecycle === 'active' && !configured.includes(id));
  const targets = new Map([
    ['*', 'Any model'],
    ...configured.map((id) => [id, 'Configured'] as const),
    ...others.map(({ id }) => [id, 'Not configured'] as const),
  ]);

  const bind = (field: (typeof LINES)[number]['field'] | 'changelog') => ({
    readOnly: draft.readOnly,
    value: draft.form[field],
    onChange: ({ target }: { target: { value: string } }) => draft.saver.edit(field, target.value),
  });

  return (
    <>
      <Field label={LABELS.changelog} hint="What changed, and why." error={draft.errorOf('changelog')}>
        {(control) => (
          <Textarea
            {...control}
            {...bind('changelog')}
            className="field-sizing-content max-h-64 min-h-20 read-only:bg-subtle"
          />
        )}
      </Field>
      <div className="grid gap-x-3 gap-y-4 sm:grid-cols-2 sm:*:last-of-type:col-span-2">
        {LINES.map(({ field, hint, ...attributes }) => (
          <Field key={field} label={LABELS[field]} hint={hint} error={draft.errorOf(field)}>
            {(control) => (
              <Input
                {...control}
                {...attributes}
                {...bind(field)}
                list={field === 'model_target' ? listId : undefined}
                autoComplete="off"
                spellCheck={false}
                className="read-only:bg-subtle"
              />
            )}
          </Field>
        ))}
      </div>
      {/* A browser suggests only what matches the text, which for * is nothing. */}
      {!draft.readOnly && configured.length > 0 && (
        <div className="-mt-2 flex flex-wrap items-center gap-1.5 text-muted text-xs">
          Use:
          {[...new Set(['*', ...configured.slice(0, SHORTCUTS)])].map((id) => (
            <Button
              key={id}
              size="sm"
              className="h-6 max-w-full font-normal"
              aria-label={`Target ${id}`}
              onClick={() => draft.saver.edit('model_target', id)}
            >
              <code className="truncate">{id}</code>
            </Button>
          ))}
        </div>
      )}
      <datalist id={listId}>
        {[...targets].map(([id, label]) => (
          <option key={id} value={id} label={label} />
        ))}
      </datalist>
    </>
  );
}
