'use client';

import { PageHeader } from '@/components/ui/page-header';
import { AccountForm } from './account-form';
import { PasswordField, TextField } from './fields';
import { OneTimeLink } from './one-time-link';

export function FirstAdmin() {
  return (
    <OneTimeLink checkPath="/setup/check">
      {(secretField) => (
        <>
          <PageHeader
            title="Create the first admin"
            description="You can then invite your team under Settings."
          />
          <AccountForm path="/setup" submitLabel="Create account" onDone={() => location.replace('/library')}>
            {secretField}
            <TextField name="name" label="Name" autoComplete="name" autoFocus />
            <TextField name="email" label="E-mail" type="email" autoComplete="username" />
            <PasswordField name="password" label="Password" isNew />
          </AccountForm>
        </>
      )}
    </OneTimeLink>
  );
}
