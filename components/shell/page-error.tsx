'use client';

import { CircleAlert } from 'lucide-react';
import { Button } from '@/components/ui/button';
import { CopyableValue } from '@/components/ui/copy';
import { EmptyState } from '@/components/ui/empty-state';

export interface PageErrorProps {
  /** Next.js gives an error on the server a digest, and logs it under that. */
  error: Error & { digest?: string };
  retry: () => void;
}

export function PageError({ error, retry }: PageErrorProps) {
  return (
    <EmptyState
      icon={CircleAlert}
      tone="danger"
      heading="h1"
      title="This page could not be shown"
      description="Try again. If it keeps failing, look in the server’s log."
    >
      <Button variant="primary" onClick={() => retry()}>
        Try again
      </Button>
      {error.digest && <CopyableValue name="error digest" value={error.digest} />}
    </EmptyState>
  );
}
