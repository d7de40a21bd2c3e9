import { EVIDENCE_WORDS } from '@/components/test-runs/evidence-words';
import { Choice } from '@/components/ui/choice';
import { Input, Select } from '@/components/ui/controls';
import { Field } from '@/components/ui/field';
import type { Policy } from '@/lib/gate/policy';
import { EVIDENCE_KINDS } from '@/lib/suites/runs/evidence';
import { POLICY_WORDS, percentOf } from './policy-words';

interface PolicyFieldsProps {
  policy: Policy;
  onChange: (fields: Partial<Policy>) => void;
}

const { min_pass_rate, no_regression, approvals, self_review, evidence, auto_rollback } = POLICY_WORDS;

function EvidenceFields({ policy: { evidence: accepted }, onChange }: PolicyFieldsProps) {
  return (
    <>
      <Field label={evidence.label} hint={evidence.explanation}>
        {(control) => (
          <Select
            {...control}
            options={{ automatic: 'Automatic', chosen: 'Only the kinds chosen below' }}
            value={accepted ? 'chosen' : 'automatic'}
            onValueChange={(mode) => onChange({ evidence: mode === 'chosen' ? ['model'] : null })}
          />
        )}
      </Field>
      {accepted &&
        EVIDENCE_KINDS.map((kind) => (
          <Choice
            key={kind}
            type="checkbox"
            title={EVIDENCE_WORDS[kind].title}
            description={EVIDENCE_WORDS[kind].shows}
            checked={accepted.includes(kind)}
            onChange={({ target }) =>
              onChange({
                evidence: EVIDENCE_KINDS.filter((each) =>
                  each === kind ? target.checked : accepted.includes(each),
                ),
              })
            }
          />
        ))}
    </>
  );
}

export function PolicyFields({ policy, onChange }: PolicyFieldsProps) {
  return (
    <>
      <div className="grid gap-3 sm:grid-cols-2">
        <Field label={`${min_pass_rate.label} (%)`} hint={min_pass_rate.explanation}>
          {(control) => (
            <Input
              {...control}
              type="number"
              step="any"
              min={0}
              max={100}
              defaultValue={percentOf(policy.min_pass_rate) || ''}
              onChange={({ target }) => onChange({ min_pass_rate: Number(`${target.valueAsNumber}e-2`) })}
            />
          )}
        </Field>
        <Field label={approvals.label} hint={approvals.explanation}>
          {(control) => (
            <Input
              {...control}
              type="number"
              min={0}
              max={10}
              defaultValue={Number.isNaN(policy.approvals) ? '' : policy.approvals}
              onChange={({ target }) => onChange({ approvals: target.valueAsNumber })}
            />
          )}
        </Field>
      </div>
      <Choice
        type="checkbox"
        title="Allow regression"
        description={no_regression.explanation}
        checked={!policy.no_regression}
        onChange={({ target }) => onChange({ no_regression: !target.checked })}
      />
      <Choice
        type="checkbox"
        title="Allow self-review"
        description={self_review.explanation}
        checked={policy.self_review}
        onChange={({ target }) => onChange({ self_review: target.checked })}
      />
      <Choice
        type="checkbox"
        title="Roll back automatically"
        description={auto_rollback.explanation}
        checked={policy.auto_rollback}
        onChange={({ target }) => onChange({ auto_rollback: target.checked })}
      />
      <EvidenceFields policy={policy} onChange={onChange} />
    </>
  );
}
