import type { TokenRow } from '@/db/api-tokens';
import type { Actor } from './actor';

/** Who sent a request, and what they proved it with. */
export interface Caller {
  actor: Actor;
  by: 'token' | 'session';
  /** The one environment to which a token is limited. */
  environment: TokenRow['environment'];
}
