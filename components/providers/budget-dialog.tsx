import { useState } from 'react';
import { callApi } from '@/components/api/browser';
import { FormDialog } from '@/components/api/form-dialog';
import { formatCost } from '@/components/envelope/format';
import { Input } from '@/components/ui/controls';
import { Field } from '@/components/ui/field';
import type { ProviderStanding } from '@/lib/providers/describe-providers';

const AMOUNT = /^(\d+\.?\d*|\.\d*)$/;

export function BudgetDialog({ provider, onClose }: { provider: ProviderStanding; onClose: () => void }) {
  const [text, setText] = useState(String(provider.daily_usd ?? ''));
  const typed = text.trim().replace(/^\$\s*/, '');
  const daily_usd = text.trim() === '' ? null : Number(typed);
  const isValid = daily_usd === null || (AMOUNT.test(typed) && !Number.isNaN(daily_usd));
  const error = isValid ? undefined : 'Use a plain number, such as 25 or 0.50.';

  return (
    <FormDialog
      title={`Daily budget of ${provider.name}`}
      submitLabel={daily_usd === null && provider.daily_usd !== null ? 'Remove budget' : 'Save budget'}
      disabledReason={error}
      submit={() => callApi(`/providers/${provider.name}/budget`, { method: 'PUT', body: { daily_usd } })}
      onClose={onClose}
    >
      <Field
        label="US dollars a day"
        hint="Leave it empty for no budget. 0 stops all paid calls."
        error={error}
      >
        {(control) => (
          <Input
            {...control}
            inputMode="decimal"
            autoComplete="off"
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
        )}
      </Field>
      <p className="text-muted">
        The {formatCost(provider.spent_usd)} spent today counts. Each call first reserves the most that it can
        cost. When that does not fit, the request goes to the next provider, or fails as rate limited.
      </p>
    </FormDialog>
  );
}
