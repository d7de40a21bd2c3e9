import type { TokenRow } from '@/db/api-tokens';
import type { Actor } from './actor';

/** Who sent a request, and the limits of their token if they used one. */
export interface Caller extends Partial<Pick<TokenRow, 'environment' | 'expires'>> {
  actor: Actor;
}

export const toActor = ({ id, email, name, role }: Actor): Actor => ({ id, email, name, role });
