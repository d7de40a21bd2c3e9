'use client';

import { PageHeader } from '@/components/ui/page-header';
import type { Member } from '@/lib/auth/members';
import { AccountForm } from './account-form';
import { PasswordField, TextField } from './fields';
import { OidcButton } from './oidc-button';
import { OneTimeLink } from './one-time-link';

export function SetPassword({ oidc }: { oidc: boolean }) {
  return (
    <OneTimeLink<Member> checkPath="/set-password/check">
      {(secretField, { email, name, role, signs_in_with }) => {
        const invited = signs_in_with.length === 0;
        return (
          <>
            <PageHeader
              title={invited ? 'Join Promptgate' : 'Set a new password'}
              description={
                invited ? `You are invited with the ${role} role.` : 'This signs you out everywhere else.'
              }
            />
            <AccountForm
              path="/set-password"
              submitLabel="Set password"
              onDone={() => location.replace('/library')}
            >
              {secretField}
              {/* A password manager files the password under it. With no name, it is not sent. */}
              <TextField name="" label="E-mail" autoComplete="username" readOnly value={email} />
              {invited && <TextField name="name" label="Name" autoComplete="name" defaultValue={name} />}
              <PasswordField name="password" label="Password" isNew />
            </AccountForm>
            {invited && oidc && <OidcButton next="/library" />}
          </>
        );
      }}
    </OneTimeLink>
  );
}
