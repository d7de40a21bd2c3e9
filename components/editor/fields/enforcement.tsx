import { describesPlainText } from '@/lib/contracts/json-schema';
import { Choice } from '../choice';
import { type Form, LABELS } from '../saving/form';
import type { OpenDraft } from '../saving/use-draft';

const PATTERNS: Record<Form['enforcement'], [title: string, description: string]> = {
  native: [
    'Native structured output',
    'States the schema, and has the provider enforce it where the model can.',
  ],
  prohibition: ['Schema with prohibition', 'States the schema, and forbids any text around the JSON.'],
  field_by_field: ['Field by field', 'Lists each field to fill in, in order, and then the schema.'],
  anchor: ['Output anchor', 'Asks for reasoning first, then the answer below a RESULT: line.'],
  partial_fill: [
    'Partial fill',
    'Gives a skeleton to complete, and begins the answer where the model accepts a prefill.',
  ],
};

export function Enforcement({ draft }: { draft: OpenDraft }) {
  const { schema } = draft.change;
  if (!schema && !draft.form.output.name) return null;
  return (
    <fieldset disabled={draft.readOnly} className="flex min-w-0 flex-col gap-1.5">
      <legend className="font-medium text-xs">{LABELS.enforcement}</legend>
      <p className="text-muted text-xs">
        {schema && describesPlainText(schema)
          ? 'This schema describes plain text, so all but the output anchor ask for the bare answer.'
          : 'Written from the schema, and placed last in the system prompt.'}
      </p>
      {Object.entries(PATTERNS).map(([pattern, [title, description]]) => (
        <Choice
          key={pattern}
          name="enforcement"
          title={title}
          description={description}
          checked={draft.form.enforcement === pattern}
          onChange={() => draft.saver.edit('enforcement', pattern as Form['enforcement'])}
        />
      ))}
    </fieldset>
  );
}
