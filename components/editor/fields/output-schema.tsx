import { useRef } from 'react';
import { ErrorNotice } from '@/components/api/error-notice';
import { useApi } from '@/components/api/use-api';
import { CodeEditor } from '@/components/code/code-editor';
import { schemaText } from '@/components/code/schema-text';
import { nextName } from '@/components/schemas/next-name';
import { Input, Select } from '@/components/ui/controls';
import { Field } from '@/components/ui/field';
import type { SchemaDetail, SchemaList } from '@/lib/contracts/registry';
import { type Form, LABELS } from '../saving/form';
import type { OpenDraft } from '../saving/use-draft';

// No schema can have either name.
const NONE = '';
const NEW = '+';

const FIRST_SCHEMA = schemaText({
  type: 'object',
  properties: { answer: { type: 'string' } },
  required: ['answer'],
  additionalProperties: false,
});

export function OutputSchema({ draft }: { draft: OpenDraft }) {
  const { change, form, readOnly } = draft;
  const { name, text } = form.output;
  const isNew = text !== null;
  const isRegistered = !isNew && name !== NONE;
  const set = (output: Form['output']) => draft.saver.edit('output', output);

  const list = useApi<SchemaList>('/schemas');
  const names = [...(list.data?.schemas.map((each) => each.name) ?? []), ...(isRegistered ? [name] : [])];
  const registered = useApi<SchemaDetail>(`/schemas/${name}`, { enabled: isRegistered });
  const shown = text ?? schemaText(registered.data?.schema ?? null);

  // Looking at another choice must not cost the schema that was being written.
  const setAside = useRef<Form['output']>(null);
  const asNew = (next: string) => ({
    name: nextName(name || `${change.variant}.v0`, names),
    text: next,
  });
  function choose(choice: string) {
    if (isNew) setAside.current = form.output;
    set(choice === NEW ? (setAside.current ?? asNew(shown || FIRST_SCHEMA)) : { name: choice, text: null });
  }

  const nameError = draft.errorOf('output', (path) => path === 'schema_ref');
  return (
    <>
      <div className="grid gap-3 sm:auto-cols-fr sm:grid-flow-col">
        <Field
          label={LABELS.output}
          hint={isNew || isRegistered ? undefined : 'Any text is accepted, and returned as result.text.'}
          error={isNew ? undefined : nameError}
        >
          {(control) => (
            <Select
              {...control}
              disabled={readOnly}
              value={isNew ? NEW : name}
              options={{
                [NONE]: 'None: free text',
                [NEW]: 'A new schema',
                ...Object.fromEntries(names.map((each) => [each, each])),
              }}
              onValueChange={choose}
            />
          )}
        </Field>
        {isNew && (
          <Field label="Schema name" hint="The release registers it under this name." error={nameError}>
            {(control) => (
              <Input
                {...control}
                className="read-only:bg-subtle"
                readOnly={readOnly}
                value={name}
                onChange={({ target }) => set({ name: target.value, text })}
              />
            )}
          </Field>
        )}
      </div>
      <ErrorNotice error={list.error ?? registered.error} />
      {(isNew || isRegistered) && (
        <Field
          label="Definition"
          hint={
            isNew
              ? 'A model writes the fields in this order.'
              : `${name} never changes. Editing it here makes a new schema, ${asNew('').name}.`
          }
          error={draft.errorOf('output', (path) => path !== 'schema_ref')}
        >
          {(control) => (
            <CodeEditor
              {...control}
              label="Definition"
              language="json"
              minLines={8}
              readOnly={readOnly || (isRegistered && !registered.data)}
              value={shown}
              onChange={(next) => set(isNew ? { name, text: next } : asNew(next))}
            />
          )}
        </Field>
      )}
    </>
  );
}
