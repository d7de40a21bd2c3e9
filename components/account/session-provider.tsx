'use client';

import { useQueryClient } from '@tanstack/react-query';
import { lazy, type ReactNode, Suspense, useEffect, useRef, useState } from 'react';
import { whenSessionEnds } from '@/components/api/browser';
import { useApi } from '@/components/api/use-api';
import { Button } from '@/components/ui/button';
import type { Session } from '@/lib/api/routes/session';
import { UserContext } from './use-user';

const SignInDialog = lazy(async () => ({ default: (await import('./sign-in-dialog')).SignInDialog }));

/** Knows who is signed in. When their session ends, calls wait while they sign in again over the page. */
export function SessionProvider({ initial, children }: { initial: Session; children: ReactNode }) {
  const queries = useQueryClient();
  const { data: session = initial } = useApi<Session>('/session', { initialData: initial, staleTime: 5000 });
  const [user, setUser] = useState(session.user);
  if (session.user && session.user !== user) setUser(session.user);

  const [asking, setAsking] = useState(false);
  const waiting = useRef<((signedIn: boolean) => void)[]>([]);
  const declined = useRef(false);

  useEffect(() => {
    if (!user) return;
    return whenSessionEnds((isWrite) => {
      queries.setQueryData<Session>(['/session'], (last) => last && { ...last, user: null });
      if (declined.current && !isWrite) return Promise.resolve(false);
      setAsking(true);
      return new Promise((resolve) => waiting.current.push(resolve));
    });
  }, [user, queries]);

  function settle(signedIn: boolean) {
    declined.current = !signedIn;
    setAsking(false);
    for (const resume of waiting.current.splice(0)) resume(signedIn);
    if (signedIn) queries.invalidateQueries();
  }

  return (
    <UserContext value={user}>
      {children}
      {user && !session.user && !asking && (
        <div
          role="status"
          className="fixed inset-x-3 bottom-3 z-30 mx-auto flex w-fit items-center gap-3 rounded-lg border bg-surface py-2 pr-2 pl-4 shadow-lg"
        >
          Your session has ended.
          <Button variant="primary" onClick={() => setAsking(true)}>
            Sign in again
          </Button>
        </div>
      )}
      <Suspense>
        {user && asking && <SignInDialog user={user} oidc={session.oidc} onSettled={settle} />}
      </Suspense>
    </UserContext>
  );
}
