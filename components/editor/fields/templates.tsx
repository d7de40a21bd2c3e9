import { CodeEditor } from '@/components/code/code-editor';
import { Field } from '@/components/ui/field';
import { LABELS } from '../saving/form';
import type { OpenDraft } from '../saving/use-draft';

interface TemplatesProps {
  draft: OpenDraft;
  variables: string[];
  supplied: string[];
}

export function Templates({ draft, variables, supplied }: TemplatesProps) {
  const provided = supplied.length > 0 ? ` The application provides ${supplied.join(', ')}.` : '';
  const templates = [
    {
      field: 'system',
      lines: 8,
      placeholder: 'You are … Your task is to …',
      hint: 'The role, the task and the rules. The output schema is added after it for you.',
    },
    {
      field: 'user_template',
      lines: 4,
      placeholder: '{{text}}',
      hint: `Write {{name}} for a variable, and \\{{ for literal braces.${provided}`,
    },
  ] as const;

  return templates.map(({ field, lines, placeholder, hint }) => (
    <Field key={field} label={LABELS[field]} hint={hint} error={draft.errorOf(field)}>
      {(control) => (
        <CodeEditor
          {...control}
          label={LABELS[field]}
          language="template"
          variables={variables}
          minLines={lines}
          placeholder={draft.readOnly ? undefined : placeholder}
          readOnly={draft.readOnly}
          value={draft.form[field]}
          onChange={(text) => draft.saver.edit(field, text)}
        />
      )}
    </Field>
  ));
}
