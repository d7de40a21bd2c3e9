import { useUser } from '@/components/account/use-user';
import { hasRole } from '@/lib/auth/actor';

/** Why this person cannot register a schema, if they cannot. */
export function useWriteRefusal(): string | undefined {
  const user = useUser();
  return user && hasRole(user, 'author')
    ? undefined
    : 'Only authors can register schemas. Ask an admin for the role.';
}
