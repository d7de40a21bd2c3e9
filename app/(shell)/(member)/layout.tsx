import { headers } from 'next/headers';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { signInPath } from '@/components/account/sign-in-path';
import { readSession } from '@/components/api/server';

/** A courtesy, not the guard: pages hold no data of their own, and the API checks every call. */
export default async function MemberLayout({ children }: { children: ReactNode }) {
  if ((await readSession()).user) return children;
  redirect(signInPath((await headers()).get('x-url') ?? '/'));
}
