import { useEffect, useState, useSyncExternalStore } from 'react';
import { useUser } from '@/components/account/use-user';
import { ApiError } from '@/components/api/api-error';
import { messageOf } from '@/components/api/problems';
import { useLeaveGuard } from '@/components/ui/leave-guard';
import { useShortcut } from '@/components/ui/use-shortcut';
import { type Actor, hasRole } from '@/lib/auth/actor';
import type { Change } from '@/lib/gate/changes/change';
import { DraftSaver } from './draft-saver';
import { heldFields, problemsOf, sendableFields, unsavedFields } from './draft-state';
import type { FieldName } from './form';

const PAUSE_MS = 600;
const RETRY_MS = 3000;

function whyReadOnly({ status, kind }: Change, user: Actor | null): string | undefined {
  if (status === 'closed') return 'This change was closed without a release.';
  if (status === 'released') return 'This change was released, and versions never change.';
  if (kind !== 'draft') return 'This change promotes a version, and versions never change.';
  if (!user || !hasRole(user, 'author')) return 'Editing needs the author role. An admin can give it to you.';
  return undefined;
}

export type OpenDraft = ReturnType<typeof useDraft>;

/** A change that is saved as one types. `latest` is the newest reading of it. */
export function useDraft(latest: Change) {
  const [saver] = useState(() => new DraftSaver(latest));
  const state = useSyncExternalStore(saver.subscribe, saver.read, saver.read);
  const user = useUser();
  const readOnlyReason = whyReadOnly(state.change, user);
  const signedOut = state.failure instanceof ApiError && state.failure.code === 'unauthorized';
  const unsaved = unsavedFields(state);

  useEffect(() => void saver.receive(latest), [saver, latest]);

  useEffect(() => {
    // Each try without a session would ask again for a password.
    if (signedOut || (!state.failure && sendableFields(state).length === 0)) return;
    const timer = setTimeout(() => saver.save(), state.failure ? RETRY_MS : PAUSE_MS);
    return () => clearTimeout(timer);
  }, [saver, state, signedOut]);

  useEffect(() => {
    if (user) saver.save();
  }, [saver, user]);

  useShortcut('s', () => saver.save());
  useLeaveGuard(unsaved.length > 0);

  return {
    ...state,
    saver,
    unsaved,
    signedOut,
    held: heldFields(state),
    readOnlyReason,
    readOnly: readOnlyReason !== undefined,
    /** What to show under a field, from those of its problems whose path passes `where`. */
    errorOf(field: FieldName, where: (path: string) => boolean = () => true): string | undefined {
      return messageOf(problemsOf(state, field).filter(({ path }) => where(path)));
    },
  };
}
