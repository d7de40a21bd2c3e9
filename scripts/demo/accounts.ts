import { randomBytes } from 'node:crypto';
import type { Services } from '@/lib/api/services';
import type { Actor, Role } from '@/lib/auth/actor';
import { inviteUser } from '@/lib/auth/invitations';
import { acceptLink } from '@/lib/auth/passwords';

export interface SampleAccount {
  actor: Actor;
  password: string;
}

/** Invites someone, and accepts the invitation for them with a random password. */
export async function addSampleAccount(services: Services, role: Role, url: string): Promise<SampleAccount> {
  const { link } = await inviteUser(
    services.db,
    'system',
    { email: `sample-${role}@example.com`, role },
    url,
  );
  const password = randomBytes(10).toString('hex');
  const secret = new URL(link).hash.slice(1);
  const { user } = await acceptLink(services.accounts, { secret, name: `Sample ${role}`, password });
  return { actor: user, password };
}
