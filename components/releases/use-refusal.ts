import { useHasRole } from '@/components/changes/use-has-role';
import type { Role } from '@/lib/auth/actor';

/** Why this person cannot do something, if they cannot. `deed` completes "Only reviewers can…". */
export function useRefusal(least: Role, deed: string): string | undefined {
  return useHasRole(least) ? undefined : `Only ${least}s can ${deed}. Ask an admin for the role.`;
}
