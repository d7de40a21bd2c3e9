import type { Status } from '@/lib/engine/envelope';

export const EXIT_CODES: Record<Status, number> = {
  ok: 0,
  unknown: 1,
  validation_error: 2,
  blocked: 3,
  timeout: 4,
  rate_limit: 5,
  invalid_output: 6,
  auth_error: 7,
};
