import { useApi } from '@/components/api/use-api';
import type { Alert } from '@/lib/health/alerts/alert';

/** One query for the sidebar and the dashboard, so that the count always agrees with the list. */
export function useOpenAlerts(refresh: { refetchInterval: number }) {
  return useApi<{ alerts: Alert[] }>('/alerts?status=open&limit=200', refresh);
}
