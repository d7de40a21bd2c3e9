'use client';

import { CircleAlert, DatabaseZap } from 'lucide-react';
import { Button } from '@/components/ui/button';
import { CopyableValue } from '@/components/ui/copy';
import { EmptyState } from '@/components/ui/empty-state';

export interface PageErrorProps {
  /** Next.js gives an error on the server a digest, and logs it under that. */
  error: Error & { digest?: string };
  retry: () => void;
}

const OUTAGE = {
  icon: DatabaseZap,
  title: 'Promptgate cannot reach its database',
  description: 'Try again in a moment, and tell an admin if it lasts. Nobody has been signed out.',
};

const FAULT = {
  icon: CircleAlert,
  title: 'This page could not be shown',
  description: 'Try again. If it keeps failing, look in the server’s log.',
};

export function PageError({ error, retry }: PageErrorProps) {
  const isOutage = error.digest === 'unavailable';
  return (
    <EmptyState tone="danger" heading="h1" {...(isOutage ? OUTAGE : FAULT)}>
      <Button variant="primary" onClick={() => retry()}>
        Try again
      </Button>
      {!isOutage && error.digest && <CopyableValue name="error digest" value={error.digest} />}
    </EmptyState>
  );
}
