import { useHasRole } from '@/components/account/use-role';
import { useApi } from '@/components/api/use-api';
import type { Inbox } from '@/lib/gate/reviews/inbox';

const REFRESH_MS = 60_000;

export function useInbox() {
  return useApi<Inbox>('/inbox', { enabled: useHasRole('reviewer'), refetchInterval: REFRESH_MS });
}
