import { useEffect } from 'react';
import { callApi } from '@/components/api/browser';
import { buttonStyles } from '@/components/ui/button-styles';
import { Dialog } from '@/components/ui/dialog';
import type { Session } from '@/lib/api/routes/session';
import type { Actor } from '@/lib/auth/actor';
import { AccountForm } from './account-form';
import { PasswordField, TextField } from './fields';

interface SignInDialogProps {
  user: Actor;
  oidc: boolean;
  onSettled: (signedIn: boolean) => void;
}

/** Only the same person can carry on, since the calls that wait were theirs. */
export function SignInDialog({ user, oidc, onSettled }: SignInDialogProps) {
  useEffect(() => {
    async function checkOtherTab() {
      const session = await callApi<Session>('/session').catch(() => undefined);
      if (session?.user?.id === user.id) onSettled(true);
    }
    window.addEventListener('focus', checkOtherTab);
    return () => window.removeEventListener('focus', checkOtherTab);
  }, [user.id, onSettled]);

  return (
    <Dialog title="Sign in again" onClose={() => onSettled(false)}>
      <div className="flex flex-col gap-3 overflow-y-auto px-4 pb-4">
        <p className="text-muted">Your session has ended. What you typed on this page is still there.</p>
        <AccountForm path="/session" submitLabel="Sign in" onDone={() => onSettled(true)}>
          <TextField
            name="email"
            label="E-mail"
            autoComplete="username"
            readOnly
            tabIndex={-1}
            value={user.email}
          />
          <PasswordField name="password" label="Password" />
        </AccountForm>
        {oidc && (
          <a href="/sign-in" target="_blank" rel="noopener" className={buttonStyles({})}>
            Use single sign-on in a new tab
          </a>
        )}
      </div>
    </Dialog>
  );
}
