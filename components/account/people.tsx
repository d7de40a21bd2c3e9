import { UserPlus } from 'lucide-react';
import { useState } from 'react';
import { Loaded } from '@/components/api/loaded';
import { useApi } from '@/components/api/use-api';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import type { Member } from '@/lib/auth/members';
import { ChangeRole, Invite, NewPasswordLink, ToggleDisabled } from './people-dialogs';
import { ROLE_LABELS } from './roles';
import { SettingsTable } from './settings-table';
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
          <SettingsTable label="People" columns={['Person', 'Role', 'Sign-in']}>
            {users.map((member) => (
              <tr key={member.id}>
                <th scope="row">
                  <bdi className="font-medium">{member.name}</bdi>{' '}
                  {member.id === self?.id && <Badge>You</Badge>}
                  <div className="text-muted text-xs">{member.email}</div>
                </th>
                <td>{ROLE_LABELS[member.role]}</td>
                <td className="text-muted">
                  <SignInState member={member} />
                </td>
                <td>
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
          </SettingsTable>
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
