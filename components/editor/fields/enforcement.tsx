import { ENFORCEMENT_PATTERNS } from '@/components/library/version-words';
import { Choice } from '@/components/ui/choice';
import { describesPlainText } from '@/lib/contracts/json-schema';
import { type Form, LABELS } from '../saving/form';
import type { OpenDraft } from '../saving/use-draft';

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
      {Object.entries(ENFORCEMENT_PATTERNS).map(([pattern, words]) => (
        <Choice
          key={pattern}
          name="enforcement"
          {...words}
          checked={draft.form.enforcement === pattern}
          onChange={() => draft.saver.edit('enforcement', pattern as Form['enforcement'])}
        />
      ))}
    </fieldset>
  );
}
