import { hasRole, type Role } from '@/lib/auth/actor';
import { useUser } from './use-user';

export function useHasRole(least: Role): boolean {
  const user = useUser();
  return user !== null && hasRole(user, least);
}

/** Why the person may not do something, for a disabled button; nothing when they may. */
export function useRefusal(least: Role, deed: string): string | undefined {
  return useHasRole(least) ? undefined : `Only ${least}s can ${deed}. Ask an admin for the role.`;
}
