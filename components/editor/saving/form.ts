import { readSchema } from '@/components/code/read-schema';
import { schemaText } from '@/components/code/schema-text';
import { FIELD_NAMES } from '@/components/library/version-words';
import type { JsonObject } from '@/lib/contracts/json-schema';
import type { Draft } from '@/lib/gate/changes/draft';

/** A draft as it is typed. Each field is saved, refused and merged as a whole. */
export interface Form
  extends Pick<
    Draft,
    | 'system'
    | 'user_template'
    | 'examples'
    | 'enforcement'
    | 'version'
    | 'owner'
    | 'model_target'
    | 'changelog'
  > {
  input_schema: string;
  /** `text` is a schema that is not registered yet. With no name and no text, the output is free text. */
  output: { name: string; text: string | null };
  token_budget: string;
  max_output_tokens: string;
}

export type FieldName = keyof Form;

export const LABELS: Record<FieldName, string> = FIELD_NAMES;

export const FIELDS = Object.keys(LABELS) as FieldName[];

export const labelsOf = (fields: FieldName[]) => fields.map((field) => LABELS[field]).join(', ');

export function formOf(draft: Draft): Form {
  const { system, user_template, examples, enforcement, version, owner, model_target, changelog } = draft;
  return {
    ...{ system, user_template, examples, enforcement, version, owner, model_target, changelog },
    input_schema: schemaText(draft.input_schema),
    output: { name: draft.schema_ref ?? '', text: draft.new_schema && schemaText(draft.new_schema) },
    token_budget: String(draft.token_budget),
    max_output_tokens: String(draft.max_output_tokens),
  };
}

/** The field that a problem's path lies in. */
export function fieldAt(path: string): FieldName | undefined {
  const [name] = path.split('.');
  return name === 'schema_ref' || name === 'new_schema' ? 'output' : FIELDS.find((field) => field === name);
}

/** An example that was added but not begun is not part of the draft yet. */
export const isBegun = ({ user, assistant }: Form['examples'][number]) => user !== '' || assistant !== '';

/** A field's part of a PATCH. Only what cannot be sent is judged here: the rules are the server's. */
export function patchOf(
  form: Form,
  field: FieldName,
): { patch: JsonObject } | { path: string; message: string } {
  const withSchema = (path: string, text: string | null, rest = {}) => {
    const read = text === null ? { schema: null } : readSchema(text);
    return 'error' in read ? { path, message: read.error } : { patch: { ...rest, [path]: read.schema } };
  };
  switch (field) {
    case 'input_schema':
      return withSchema(field, form[field].trim() ? form[field] : null);
    case 'output':
      return withSchema('new_schema', form.output.text, { schema_ref: form.output.name.trim() || null });
    case 'examples':
      return { patch: { examples: form.examples.filter(isBegun) } };
    case 'token_budget':
    case 'max_output_tokens':
      return { patch: { [field]: /^\s*\d+\s*$/.test(form[field]) ? Number(form[field]) : form[field] } };
    case 'version':
    case 'owner':
    case 'model_target':
    case 'changelog':
      return { patch: { [field]: form[field].trim() } };
    default:
      return { patch: { [field]: form[field] } };
  }
}

/** Whether two forms would save the same, however each is spaced. */
export function agreeOn(field: FieldName, one: Form, other: Form): boolean {
  return (
    one[field] === other[field] ||
    JSON.stringify(patchOf(one, field)) === JSON.stringify(patchOf(other, field))
  );
}
