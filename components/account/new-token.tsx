import { useState } from 'react';
import { callApi } from '@/components/api/browser';
import { FormDialog } from '@/components/api/form-dialog';
import { Input, Select } from '@/components/ui/controls';
import { Field } from '@/components/ui/field';
import { SecretDialog } from './secret-dialog';

const SCOPES = {
  prod: 'Read and run in prod',
  staging: 'Read and run in staging',
  dev: 'Read and run in dev',
  all: 'Everything that I can do',
};

const LIFETIMES = {
  '7': 'In 7 days',
  '30': 'In 30 days',
  '90': 'In 90 days',
  '365': 'In a year',
  never: 'Never',
};

export function NewToken({ onClose }: { onClose: () => void }) {
  const [name, setName] = useState('');
  const [scope, setScope] = useState<keyof typeof SCOPES>('prod');
  const [lifetime, setLifetime] = useState<keyof typeof LIFETIMES>('90');
  const [token, setToken] = useState<string>();

  if (token) {
    return (
      <SecretDialog title="Your new token" kind="token" secret={token} onClose={onClose}>
        Send it as <code className="text-ink">Authorization: Bearer</code>.
      </SecretDialog>
    );
  }
  const body = {
    name,
    environment: scope === 'all' ? null : scope,
    expires_in_days: lifetime === 'never' ? null : Number(lifetime),
  };
  return (
    <FormDialog
      title="New API token"
      submitLabel="Create token"
      disabledReason={name.trim() ? undefined : 'Give the token a name.'}
      submit={() => callApi<{ token: string }>('/tokens', { method: 'POST', body })}
      onDone={(answer) => setToken(answer.token)}
      onClose={onClose}
    >
      <Field label="Name" hint="What will use it, such as an application or a CI job.">
        {(control) => (
          <Input
            {...control}
            autoComplete="off"
            maxLength={100}
            value={name}
            onChange={(event) => setName(event.target.value)}
          />
        )}
      </Field>
      <Field
        label="Access"
        hint={
          scope === 'all'
            ? 'It has your role, and what it does is recorded as yours.'
            : 'All that an application needs. It can change nothing.'
        }
      >
        {(control) => <Select {...control} options={SCOPES} value={scope} onValueChange={setScope} />}
      </Field>
      <Field label="Expires">
        {(control) => (
          <Select {...control} options={LIFETIMES} value={lifetime} onValueChange={setLifetime} />
        )}
      </Field>
    </FormDialog>
  );
}
