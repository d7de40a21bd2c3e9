'use client';

import { AlertCallout, Callout } from '@/components/ui/callout';
import { PageHeader } from '@/components/ui/page-header';
import type { Session } from '@/lib/api/routes/session';
import { AccountForm } from './account-form';
import { PasswordField, TextField } from './fields';
import { OidcButton } from './oidc-button';

// Only these sentences are shown, never the query's own text: anyone can write a link to this page.
const OIDC_ERRORS = new Map([
  ['signup_disabled', 'That address has no account here. Ask an admin to invite it.'],
  [
    'account_not_linked',
    'The provider has not verified your e-mail address. Verify it there, or use a password.',
  ],
  ['account_disabled', 'This account is disabled. Ask an admin to enable it.'],
  ['email_not_found', 'The provider did not give your e-mail address. Ask an admin to check its settings.'],
  ['access_denied', 'The provider did not let you in. Try again, or use a password.'],
]);
const OIDC_FAILED = 'Single sign-on did not finish. Try again, or ask an admin to check its settings.';

export function SignIn({ session, next, oidcError }: { session: Session; next: string; oidcError?: string }) {
  return (
    <>
      <PageHeader title="Sign in" description="Accounts are by invitation from an admin." />
      <div className="mb-4 flex flex-col gap-3 empty:hidden">
        {session.needs_first_admin && (
          <Callout tone="accent" title="There is no admin yet.">
            Open the one-time link that Promptgate printed when it started.
          </Callout>
        )}
        {oidcError && <AlertCallout>{OIDC_ERRORS.get(oidcError) ?? OIDC_FAILED}</AlertCallout>}
      </div>
      {/* A full load, so that nothing a visitor's page had cached stays behind. */}
      <AccountForm path="/session" submitLabel="Sign in" onDone={() => location.replace(next)}>
        <TextField name="email" label="E-mail" type="email" autoComplete="username" autoFocus />
        <PasswordField name="password" label="Password" />
      </AccountForm>
      {session.oidc && <OidcButton next={next} />}
    </>
  );
}
