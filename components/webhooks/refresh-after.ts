import type { Delivery } from '@/lib/webhooks/delivery';

const [SOON_MS, IDLE_MS] = [500, 10_000];

/** Asks again quickly only around the time of an attempt: a paused webhook's can be overdue for weeks. */
export function refreshAfter(deliveries: Delivery[] = []): number {
  const isNear = ({ next_attempt }: Delivery) =>
    next_attempt && Math.abs(Date.parse(next_attempt) - Date.now()) < IDLE_MS;
  return deliveries.some(isNear) ? SOON_MS : IDLE_MS;
}
