import { Input, Select } from '@/components/ui/controls';
import { Field } from '@/components/ui/field';
import { type Draft, LABELS } from './draft';
import type { Run } from './use-summarize';

const AUDIENCES = { general: 'General', technical: 'Technical', executive: 'Executive' };
const ENGINES = { auto: 'Model', offline: 'Offline' };

/** What the server found wrong with each option, for as long as the option still has that value. */
export function optionErrors({ failure, sent }: Run, draft: Draft) {
  const errorOf = (field: keyof Draft) =>
    sent?.[field] === draft[field]
      ? failure?.problems.find(({ path }) => path === field)?.message
      : undefined;
  return { title: errorOf('title'), source_url: errorOf('source_url') };
}

interface OptionFieldsProps {
  draft: Draft;
  errors: ReturnType<typeof optionErrors>;
  modelAvailable: boolean;
  onChange: (fields: Partial<Draft>) => void;
}

export function OptionFields({ draft, errors, modelAvailable, onChange }: OptionFieldsProps) {
  const offline = !modelAvailable || draft.engine === 'offline';
  return (
    <>
      <Field label={LABELS.title} hint="Optional." error={errors.title}>
        {(control) => (
          <Input
            {...control}
            autoComplete="off"
            value={draft.title}
            onChange={(event) => onChange({ title: event.target.value })}
          />
        )}
      </Field>
      <Field label={LABELS.source_url} hint="Optional, and never fetched." error={errors.source_url}>
        {(control) => (
          <Input
            {...control}
            inputMode="url"
            autoComplete="off"
            placeholder="https://"
            value={draft.source_url}
            onChange={(event) => onChange({ source_url: event.target.value })}
          />
        )}
      </Field>
      <Field label={LABELS.audience} hint={offline ? 'The offline engine ignores this.' : undefined}>
        {(control) => (
          <Select
            {...control}
            options={AUDIENCES}
            value={draft.audience}
            onValueChange={(audience) => onChange({ audience })}
          />
        )}
      </Field>
      {modelAvailable && (
        <Field
          label={LABELS.engine}
          hint={offline ? 'No provider sees the article.' : 'The cheapest capable tier.'}
        >
          {(control) => (
            <Select
              {...control}
              options={ENGINES}
              value={draft.engine}
              onValueChange={(engine) => onChange({ engine })}
            />
          )}
        </Field>
      )}
    </>
  );
}
