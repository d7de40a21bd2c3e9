'use client';

import type { UseQueryResult } from '@tanstack/react-query';
import { CircleAlert, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { CopyableValue } from '@/components/ui/copy';
import { EmptyState } from '@/components/ui/empty-state';
import { Skeleton } from '@/components/ui/skeleton';
import type { ApiError } from './api-error';

interface LoadedProps<Answer> {
  query: UseQueryResult<Answer, ApiError>;
  children: (answer: Answer) => ReactNode;
}

/** A query's loading and error states. What has loaded stays on screen when a later refresh fails. */
export function Loaded<Answer>({ query, children }: LoadedProps<Answer>) {
  if (query.data !== undefined) return children(query.data);
  if (!query.error) {
    return (
      <div role="status" aria-label="Loading" className="flex flex-col gap-3 p-4">
        <Skeleton className="w-1/3" />
        <Skeleton className="w-5/6" />
        <Skeleton className="w-2/3" />
      </div>
    );
  }
  const { code, message, requestId } = query.error;
  if (code === 'not_found') return <EmptyState icon={SearchX} title="Not found" description={message} />;
  return (
    <EmptyState icon={CircleAlert} tone="danger" title="This could not be loaded" description={message}>
      <Button onClick={() => query.refetch()}>Try again</Button>
      {requestId && <CopyableValue name="request id" value={requestId} />}
    </EmptyState>
  );
}
