import { Loaded } from '@/components/api/loaded';
import { useApi } from '@/components/api/use-api';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import type { Member } from '@/lib/auth/members';
import { AccountForm } from './account-form';
import { PasswordField, TextField } from './fields';
import { ROLE_LABELS } from './roles';

export function Profile() {
  return (
    <Loaded query={useApi<Member>('/account')}>
      {({ email, name, role, signs_in_with }) => (
        <div className="grid items-start gap-4 lg:grid-cols-2">
          <Card title="Profile" badge={<Badge>{ROLE_LABELS[role]}</Badge>}>
            <div className="p-4">
              <AccountForm method="PATCH" path="/account" submitLabel="Save name" doneLabel="Saved.">
                <TextField name="name" label="Name" autoComplete="name" defaultValue={name} />
                <TextField
                  name=""
                  label="E-mail"
                  hint="History refers to it, so it cannot change."
                  readOnly
                  value={email}
                />
              </AccountForm>
            </div>
          </Card>
          <Card title="Password">
            <div className="p-4">
              {signs_in_with.includes('password') ? (
                <AccountForm
                  method="PUT"
                  path="/account/password"
                  submitLabel="Change password"
                  doneLabel="Changed. Your other sessions have ended."
                  onDone={(form) => form.reset()}
                >
                  <input hidden readOnly autoComplete="username" value={email} />
                  <PasswordField name="current_password" label="Current password" />
                  <PasswordField name="new_password" label="New password" isNew />
                </AccountForm>
              ) : (
                <p className="text-muted">
                  This account has no password. To add one, ask an admin for a set-password link.
                </p>
              )}
            </div>
          </Card>
        </div>
      )}
    </Loaded>
  );
}
