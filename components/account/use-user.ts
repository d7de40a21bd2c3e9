import { createContext, use } from 'react';
import type { Actor } from '@/lib/auth/actor';

export const UserContext = createContext<Actor | null>(null);

/** Who is signed in. It outlasts their session, so that the page keeps what they typed while they sign in again. */
export function useUser(): Actor | null {
  return use(UserContext);
}
