import type { Problem } from '@/lib/errors/app-error';
import type { Change } from '@/lib/gate/changes/change';
import { agreeOn, FIELDS, type FieldName, type Form, fieldAt, formOf, patchOf } from './form';

export interface DraftState {
  /** The newest that the server is known to hold, and the same as a form. */
  change: Change;
  saved: Form;
  /** What is on screen. */
  form: Form;
  /** Why the server refused a field. It is not sent again until it is edited. */
  refused: Partial<Record<FieldName, Problem[]>>;
  /** Who else has edited a field that has unsaved text here. It is not sent until one text is chosen. */
  conflicts: Partial<Record<FieldName, string>>;
  /** The last edits that came in from elsewhere. */
  arrival?: { by: string; fields: FieldName[] };
  /** Why the last save failed as a whole. */
  failure?: Error;
}

export function stateOf(change: Change): DraftState {
  const form = formOf(change);
  return { change, saved: form, form, refused: {}, conflicts: {} };
}

export const unsavedFields = ({ form, saved }: DraftState) =>
  FIELDS.filter((field) => !agreeOn(field, form, saved));

export function problemsOf({ form, refused }: DraftState, field: FieldName): Problem[] {
  const result = patchOf(form, field);
  return 'patch' in result ? (refused[field] ?? []) : [result];
}

/** The unsaved fields that wait for the person rather than for the server. */
export const heldFields = (state: DraftState) =>
  unsavedFields(state).filter((field) => state.conflicts[field] || problemsOf(state, field).length > 0);

export function sendableFields(state: DraftState): FieldName[] {
  const held = heldFields(state);
  return state.change.status === 'open' ? unsavedFields(state).filter((field) => !held.includes(field)) : [];
}

export function edited<Name extends FieldName>(
  state: DraftState,
  field: Name,
  value: Form[Name],
): DraftState {
  const form = { ...state.form, [field]: value };
  // The server may refuse one field for a fault in another, and editing that other one lifts the refusal too.
  const standing = Object.entries(state.refused).filter(
    ([name, problems]) => name !== field && !problems.some(({ path }) => fieldAt(path) === field),
  );
  const next = { ...state, form, refused: Object.fromEntries(standing) };
  return agreeOn(field, form, state.saved) ? settled(next, field) : next;
}

export function settled(state: DraftState, field: FieldName): DraftState {
  const { [field]: _settled, ...conflicts } = state.conflicts;
  return { ...state, conflicts };
}

/**
 * Takes in what the server holds now. `sent` are the forms whose saves got no answer: one of them may have
 * arrived all the same, and must not pass for someone else's edit.
 */
export function merged(state: DraftState, change: Change, sent: Form[] = []): DraftState {
  const saved = formOf(change);
  const by = change.updated_by.name;
  const taken: FieldName[] = [];
  let next = { ...state, change, saved };

  for (const field of FIELDS.filter((each) => !agreeOn(each, saved, state.saved))) {
    if (agreeOn(field, saved, state.form)) next = edited(next, field, state.form[field]);
    else if (sent.some((form) => agreeOn(field, saved, form))) continue;
    else if (agreeOn(field, state.form, state.saved)) {
      next = edited(next, field, saved[field]);
      taken.push(field);
    } else next.conflicts = { ...next.conflicts, [field]: by };
  }
  return taken.length > 0 ? { ...next, arrival: { by, fields: taken } } : next;
}
