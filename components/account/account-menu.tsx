import { useMutation } from '@tanstack/react-query';
import { LogIn, LogOut } from 'lucide-react';
import { callApi } from '@/components/api/browser';
import { ErrorNotice } from '@/components/api/error-notice';
import { KEEPS_CACHE } from '@/components/api/query-client';
import { Button } from '@/components/ui/button';
import { buttonStyles } from '@/components/ui/button-styles';
import { confirmLeaving } from '@/components/ui/leave-guard';
import { Link } from '@/components/ui/link';
import { useUser } from './use-user';

/** The foot of the sidebar: who is signed in, and the way in or out. */
export function AccountMenu() {
  const user = useUser();
  const signOut = useMutation({
    mutationFn: () => callApi('/session', { method: 'DELETE' }),
    // A full load, so that nothing of theirs stays in the page's memory.
    onSuccess: () => location.assign('/sign-in'),
    meta: KEEPS_CACHE,
  });

  if (!user) {
    return (
      <Link href="/sign-in" className={buttonStyles({})}>
        <LogIn /> Sign in
      </Link>
    );
  }
  return (
    <>
      <ErrorNotice error={signOut.error} />
      <div className="flex items-center gap-1 pl-2">
        <div className="min-w-0 flex-1" title={user.email}>
          <p dir="auto" className="truncate text-left font-medium">
            {user.name}
          </p>
          <p className="text-muted text-xs capitalize">{user.role}</p>
        </div>
        <Button
          variant="ghost"
          size="icon"
          aria-label="Sign out"
          title="Sign out"
          onClick={() => confirmLeaving('/sign-in') && signOut.mutate()}
        >
          <LogOut />
        </Button>
      </div>
    </>
  );
}
