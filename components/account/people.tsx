import { UserPlus } from 'lucide-react';
import { useState } from 'react';
import { Loaded } from '@/components/api/loaded';
import { useApi } from '@/components/api/use-api';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Table } from '@/components/ui/table';
import type { Member } from '@/lib/auth/members';
import { ChangeRole, Invite, NewPasswordLink, ToggleDisabled } from './people-dialogs';
import { ROLE_LABELS } from './roles';
import { Toolbar } from './toolbar';
import { useUser } from './use-user';

const METHODS = { password: 'Password', oidc: 'Single sign-on' };

const actionsFor = (member: Member) =>
  member.disabled
    ? [{ label: 'Enable', Dialog: ToggleDisabled }]
    : [
        { label: 'Change role', Dialog: ChangeRole },
        { label: member.signs_in_with.length > 0 ? 'Reset password' : 'New link', Dialog: NewPasswordLink },
        { label: 'Disable', Dialog: ToggleDisabled },
      ];

export function People() {
  const query = useApi<{ users: Member[] }>('/users');
  const self = useUser();
  const [inviting, setInviting] = useState(false);
  const [open, setOpen] = useState<{ member: Member; Dialog: typeof ChangeRole }>();

  return (
    <>
      <Toolbar text="Nobody can sign up. Invite each person, and send them their link.">
        <Button variant="primary" onClick={() => setInviting(true)}>
          <UserPlus /> Invite
        </Button>
      </Toolbar>
      <Loaded query={query}>
        {({ users }) => (
          <Table label="People">
            <thead>
              <tr>
                <th>Person</th>
                <th>Role</th>
                <th>Sign-in</th>
                <th className="relative">
                  <span className="sr-only">Actions</span>
                </th>
              </tr>
            </thead>
            <tbody>
              {users.map((member) => (
                <tr key={member.id}>
                  <th scope="row" className="wrap-anywhere min-w-48 font-normal">
                    <bdi className="font-medium">{member.name}</bdi>{' '}
                    {member.id === self?.id && <Badge>You</Badge>}
                    <div className="text-muted text-xs">{member.email}</div>
                  </th>
                  <td>{ROLE_LABELS[member.role]}</td>
                  <td className="whitespace-nowrap text-muted">
                    <SignInState member={member} />
                  </td>
                  <td className="whitespace-nowrap text-right">
                    {actionsFor(member).map(({ label, Dialog }) => (
                      <Button
                        key={label}
                        variant="ghost"
                        size="sm"
                        aria-label={`${label}: ${member.email}`}
                        onClick={() => setOpen({ member, Dialog })}
                      >
                        {label}
                      </Button>
                    ))}
                  </td>
                </tr>
              ))}
            </tbody>
          </Table>
        )}
      </Loaded>
      {inviting && <Invite onClose={() => setInviting(false)} />}
      {open && <open.Dialog member={open.member} onClose={() => setOpen(undefined)} />}
    </>
  );
}

function SignInState({ member }: { member: Member }) {
  if (member.disabled) return <Badge tone="warning">Disabled</Badge>;
  if (member.signs_in_with.length === 0) return <Badge tone="accent">Invited</Badge>;
  return member.signs_in_with.map((method) => METHODS[method]).join(', ');
}
