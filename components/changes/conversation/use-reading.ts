import { useState } from 'react';
import { useUser } from '@/components/account/use-user';
import type { ChangeView } from '../use-change';

/** Whether all that happened between two readings is one save by this person, who need not be told of it. */
export function isOwnEdit(read: ChangeView, now: ChangeView, email: string | undefined): boolean {
  const saves = now.change.revision - read.change.revision;
  if (saves === 0) return now.gate.suite.saved_by === email;
  const sameSuite = JSON.stringify(now.gate.suite) === JSON.stringify(read.gate.suite);
  return saves === 1 && sameSuite && now.change.updated_by.email === email;
}

export type Reading = ReturnType<typeof useReading>;

/** The page refreshes by itself, so this remembers which content the person has actually read. */
export function useReading(now: ChangeView) {
  const email = useUser()?.email;
  const [read, setRead] = useState(now);
  const differs = now.gate.fingerprint !== read.gate.fingerprint;
  if (differs && isOwnEdit(read, now, email)) setRead(now);

  return {
    fingerprint: read.gate.fingerprint,
    outdated: differs && now.change.status === 'open',
    what:
      now.change.revision === read.change.revision
        ? `${now.gate.suite.saved_by} edited the suite`
        : `${now.change.updated_by.name} edited this change`,
    catchUp: () => setRead(now),
  };
}
