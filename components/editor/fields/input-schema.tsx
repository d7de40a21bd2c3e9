import { WandSparkles } from 'lucide-react';
import { CodeEditor } from '@/components/code/code-editor';
import { readSchema } from '@/components/code/read-schema';
import { schemaText } from '@/components/code/schema-text';
import { Button } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { propertiesOf } from '@/lib/contracts/json-schema';
import { LABELS } from '../saving/form';
import type { OpenDraft } from '../saving/use-draft';
import { declareVariables } from './declare-variables';

/** `variables` are those that a caller has to send. */
export function InputSchema({ draft, variables }: { draft: OpenDraft; variables: string[] }) {
  const text = draft.form.input_schema;
  const blank = text.trim() === '';
  const read = blank ? { schema: {} } : readSchema(text);
  const schema = 'schema' in read ? read.schema : null;
  const missing = variables.filter((name) => !propertiesOf(schema).has(name));

  function obstacle() {
    if (!schema) return 'Correct the JSON first.';
    if (variables.length === 0) return 'The templates have no variables of their own to declare.';
    return missing.length === 0 ? 'Every variable is declared.' : undefined;
  }

  return (
    <>
      <Field
        label={LABELS.input_schema}
        hint="Optional. It gives variables types and defaults, and shapes the playground's form. Without it, each variable is required and takes any value."
        error={draft.errorOf('input_schema')}
      >
        {(control) => (
          <CodeEditor
            {...control}
            label={LABELS.input_schema}
            language="json"
            minLines={10}
            placeholder="No input schema"
            readOnly={draft.readOnly}
            value={text}
            onChange={(next) => draft.saver.edit('input_schema', next)}
          />
        )}
      </Field>
      {!draft.readOnly && (
        <div className="flex flex-wrap items-center gap-2">
          <Button
            size="sm"
            disabledReason={obstacle()}
            onClick={() =>
              schema && draft.saver.edit('input_schema', schemaText(declareVariables(schema, missing)))
            }
          >
            <WandSparkles />
            {blank ? 'Generate from the variables' : 'Add the missing variables'}
          </Button>
          {schema && missing.length > 0 && (
            <p className="wrap-anywhere text-muted text-xs">Not declared: {missing.join(', ')}</p>
          )}
        </div>
      )}
    </>
  );
}
