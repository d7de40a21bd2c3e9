import { AlertCallout } from '@/components/ui/callout';
import { CopyableValue } from '@/components/ui/copy';
import { ApiError } from './api-error';

/** Why a write failed, or nothing when it has not. */
export function ErrorNotice({ error }: { error: Error | null }) {
  if (!error) return null;
  const requestId = error instanceof ApiError && error.code === 'unknown' ? error.requestId : undefined;
  return (
    <AlertCallout>
      {error.message} {requestId && <CopyableValue name="request id" value={requestId} />}
    </AlertCallout>
  );
}
