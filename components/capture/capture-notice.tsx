'use client';

import { useApi } from '@/components/api/use-api';
import { Callout } from '@/components/ui/callout';
import type { SummarizerInfo } from '@/lib/summarizer/summary';

const REFRESH_MS = 30_000;

/** Whether the summarizer has capture on. An admin may turn it on while the page stands open. */
export function useSummarizerCapture(initialData: SummarizerInfo): boolean {
  const options = { initialData, staleTime: REFRESH_MS, refetchInterval: REFRESH_MS };
  const { data = initialData } = useApi('/summarizer', options);
  // After a navigation the server's word is newer than the cache's, so either is enough.
  return data.capture_on || initialData.capture_on;
}

export function CaptureNotice({ info }: { info: SummarizerInfo }) {
  if (!useSummarizerCapture(info)) return null;
  return (
    <div className="mb-4">
      <Callout tone="warning" title="Debug capture is on.">
        If an output fails its checks, your article is stored for admins to read, and may be kept as a test
        case.
      </Callout>
    </div>
  );
}
