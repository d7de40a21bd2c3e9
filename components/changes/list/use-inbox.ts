import { useApi } from '@/components/api/use-api';
import type { Inbox } from '@/lib/gate/reviews/inbox';
import { useHasRole } from '../use-has-role';

const REFRESH_MS = 60_000;

export function useInbox() {
  return useApi<Inbox>('/inbox', { enabled: useHasRole('reviewer'), refetchInterval: REFRESH_MS });
}
