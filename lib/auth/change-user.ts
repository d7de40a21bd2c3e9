import { revokeTokens } from '@/db/api-tokens';
import type { Database } from '@/db/database';
import { deleteLinks } from '@/db/links';
import { deleteSessionsOf } from '@/db/sessions';
import { updateUser } from '@/db/users';
import { recordEvent } from '@/lib/audit/record-event';
import { AppError } from '@/lib/errors/app-error';
import type { Actor, Role } from './actor';
import { toActor } from './caller';
import type { AccountContext } from './context';
import { canSignIn, getMember, listMembers, type Member } from './members';

/** An admin who has yet to accept an invitation cannot stand in for one who can sign in. */
async function requireAnotherAdmin(context: AccountContext, leaving: Member): Promise<void> {
  const admins = await listMembers(context, { role: 'admin' });
  const others = admins.filter(({ id, disabled }) => id !== leaving.id && !disabled);
  if (canSignIn(leaving) ? others.some(canSignIn) : others.length > 0) return;
  throw new AppError(
    'conflict',
    `${leaving.email} is the last admin. First make someone else an admin, and have them sign in.`,
  );
}

/** Sets a role, or disables or enables an account. Disabling ends its sessions, tokens and links for good. */
export function changeUser(
  context: AccountContext,
  by: Actor,
  id: string,
  change: { role?: Role; disabled?: boolean },
): Promise<Member> {
  const { db } = context;
  return db.transaction(async () => {
    const user = await getMember(context, id);
    const { role = user.role, disabled = user.disabled } = change;
    const { email } = user;
    if (user.role === 'admin' && !user.disabled && (role !== 'admin' || disabled)) {
      await requireAnotherAdmin(context, user);
    }

    await updateUser(db, id, { role, disabled });
    if (disabled) {
      await deleteSessionsOf(db, id);
      await deleteLinks(db, id);
      await revokeTokens(db, { userId: id });
    }
    if (role !== user.role) {
      await recordEvent(db, by, {
        action: 'role.changed',
        subject: email,
        summary: `changed the role of ${email} from ${user.role} to ${role}`,
        details: { from: user.role, to: role },
      });
    }
    if (disabled !== user.disabled) {
      const verb = disabled ? 'disabled' : 'enabled';
      await recordEvent(db, by, { action: `user.${verb}`, subject: email, summary: `${verb} ${email}` });
    }
    return { ...user, role, disabled };
  });
}

export function renameSelf(db: Database, actor: Actor, name: string): Promise<Actor> {
  return db.transaction(async () => {
    const summary = `changed their name from ${actor.name} to ${name}`;
    await recordEvent(db, actor, { action: 'user.renamed', subject: actor.email, summary });
    return toActor(await updateUser(db, actor.id, { name }));
  });
}
