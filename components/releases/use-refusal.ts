import { useUser } from '@/components/account/use-user';
import { hasRole, type Role } from '@/lib/auth/actor';

/** Why this person cannot do something, if they cannot. `deed` completes "Only reviewers can…". */
export function useRefusal(least: Role, deed: string): string | undefined {
  const user = useUser();
  return user && hasRole(user, least) ? undefined : `Only ${least}s can ${deed}. Ask an admin for the role.`;
}
