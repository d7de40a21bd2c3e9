import { useUser } from '@/components/account/use-user';
import { hasRole, type Role } from '@/lib/auth/actor';

export function useHasRole(role: Role): boolean {
  const user = useUser();
  return user !== null && hasRole(user, role);
}
