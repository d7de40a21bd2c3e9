import { callApi } from '@/components/api/browser';
import { nextName } from '@/components/schemas/next-name';
import type { SchemaDetail, SchemaList } from '@/lib/contracts/registry';
import type { Starter } from '@/lib/gate/authoring/starters';
import type { Draft } from '@/lib/gate/changes/draft';

export const BLANK = {
  version: '1.0.0',
  system: '',
  user_template: '{{text}}',
  model_target: '*',
  token_budget: 8000,
  changelog: 'First version.',
};

/** A starter's draft, with a schema name that the registry will accept. */
export async function draftFrom({ draft }: Starter): Promise<Partial<Draft>> {
  const { schema_ref: name, new_schema } = draft;
  if (!name || !new_schema) return draft;
  const taken = (await callApi<SchemaList>('/schemas')).schemas.map((each) => each.name);
  if (!taken.includes(name)) return draft;

  const { schema } = await callApi<SchemaDetail>(`/schemas/${name}`);
  return JSON.stringify(schema) === JSON.stringify(new_schema)
    ? { ...draft, new_schema: null }
    : { ...draft, schema_ref: nextName(name, taken) };
}
