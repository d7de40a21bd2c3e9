import { useUser } from '@/components/account/use-user';
import { hasRole } from '@/lib/auth/actor';

/** Why this person cannot do `what`, or undefined when they can. */
export function useAuthorOnly(what: string): string | undefined {
  const user = useUser();
  if (user && hasRole(user, 'author')) return undefined;
  return `Viewers cannot ${what}. Ask an admin to make you an author.`;
}
