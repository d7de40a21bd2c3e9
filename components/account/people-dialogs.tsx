import { useState } from 'react';
import { callApi } from '@/components/api/browser';
import { FormDialog } from '@/components/api/form-dialog';
import { Callout } from '@/components/ui/callout';
import { Input, Select } from '@/components/ui/controls';
import { Field } from '@/components/ui/field';
import { Time } from '@/components/ui/time';
import type { Role } from '@/lib/auth/actor';
import type { Link } from '@/lib/auth/links';
import type { Member } from '@/lib/auth/members';
import { ROLE_LABELS, ROLE_RIGHTS } from './roles';
import { SecretDialog } from './secret-dialog';
import { useUser } from './use-user';

interface MemberDialogProps {
  member: Member;
  onClose: () => void;
}

function RoleField({ role, onChange }: { role: Role; onChange: (role: Role) => void }) {
  return (
    <Field label="Role" hint={ROLE_RIGHTS[role]}>
      {(control) => <Select {...control} options={ROLE_LABELS} value={role} onValueChange={onChange} />}
    </Field>
  );
}

function LinkDialog({ email, link, expires, onClose }: Link & { email: string; onClose: () => void }) {
  return (
    <SecretDialog title="Send this link" kind="link" secret={link} onClose={onClose}>
      Promptgate sends no e-mail, so pass it to {email} yourself. It sets their password, works once, and
      expires <Time value={expires} />.
    </SecretDialog>
  );
}

export function Invite({ onClose }: { onClose: () => void }) {
  const [email, setEmail] = useState('');
  const [role, setRole] = useState<Role>('author');
  const [link, setLink] = useState<Link>();
  if (link) return <LinkDialog email={email} {...link} onClose={onClose} />;
  return (
    <FormDialog
      title="Invite someone"
      submitLabel="Create link"
      disabledReason={email ? undefined : 'Give their e-mail address.'}
      submit={() => callApi<Link>('/users', { method: 'POST', body: { email, role } })}
      onDone={setLink}
      onClose={onClose}
    >
      <Field label="E-mail">
        {(control) => (
          <Input
            {...control}
            type="email"
            autoComplete="off"
            value={email}
            onChange={(event) => setEmail(event.target.value)}
          />
        )}
      </Field>
      <RoleField role={role} onChange={setRole} />
    </FormDialog>
  );
}

export function ChangeRole({ member, onClose }: MemberDialogProps) {
  const [role, setRole] = useState(member.role);
  const demotesSelf = useUser()?.id === member.id && role !== 'admin';
  return (
    <FormDialog
      title="Change role"
      submitLabel="Save"
      disabledReason={role === member.role ? 'Choose another role.' : undefined}
      submit={() => callApi(`/users/${member.id}`, { method: 'PATCH', body: { role } })}
      onClose={onClose}
    >
      <p className="wrap-anywhere">It holds at once for {member.email}, and for their tokens.</p>
      <RoleField role={role} onChange={setRole} />
      {demotesSelf && <Callout tone="warning">Only another admin can give your role back.</Callout>}
    </FormDialog>
  );
}

export function NewPasswordLink({ member, onClose }: MemberDialogProps) {
  const [link, setLink] = useState<Link>();
  if (link) return <LinkDialog email={member.email} {...link} onClose={onClose} />;
  return (
    <FormDialog
      title="Make a set-password link?"
      submitLabel="Create link"
      submit={() => callApi<Link>(`/users/${member.id}/password-link`, { method: 'POST' })}
      onDone={setLink}
      onClose={onClose}
    >
      <p className="wrap-anywhere">
        It replaces any earlier link for {member.email}.
        {member.signs_in_with.includes('password') && ' Their present password works until they use it.'}
      </p>
    </FormDialog>
  );
}

export function ToggleDisabled({ member, onClose }: MemberDialogProps) {
  const disabled = !member.disabled;
  const verb = disabled ? 'Disable' : 'Enable';
  return (
    <FormDialog
      title={`${verb} this account?`}
      submitLabel={verb}
      submit={() => callApi(`/users/${member.id}`, { method: 'PATCH', body: { disabled } })}
      onClose={onClose}
    >
      <p className="wrap-anywhere">
        {disabled
          ? `${member.email} is signed out at once, and their tokens are revoked, so applications that use them stop. Their work stays.`
          : `${member.email} can sign in again. Their old tokens and links stay revoked.`}
      </p>
    </FormDialog>
  );
}
