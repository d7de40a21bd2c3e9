'use client';

import type { UseQueryResult } from '@tanstack/react-query';
import { CircleAlert, SearchX } from 'lucide-react';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { destinationOf } from '@/components/shell/navigation';
import { Button } from '@/components/ui/button';
import { buttonStyles } from '@/components/ui/button-styles';
import { CopyableValue } from '@/components/ui/copy';
import { EmptyState } from '@/components/ui/empty-state';
import { Link } from '@/components/ui/link';
import { Skeleton } from '@/components/ui/skeleton';
import type { ApiError } from './api-error';

interface LoadedProps<Answer> {
  query: UseQueryResult<Answer, ApiError>;
  children: (answer: Answer) => ReactNode;
}

function NotFound({ message }: { message: string }) {
  const pathname = usePathname();
  const list = destinationOf(pathname);
  return (
    <EmptyState icon={SearchX} title="Not found" description={message}>
      {list && list.href !== pathname && (
        <Link href={list.href} className={buttonStyles({})}>
          Back to {list.label}
        </Link>
      )}
    </EmptyState>
  );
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
  if (code === 'not_found') return <NotFound message={message} />;
  return (
    <EmptyState icon={CircleAlert} tone="danger" title="This could not be loaded" description={message}>
      <Button onClick={() => query.refetch()}>Try again</Button>
      {requestId && <CopyableValue name="request id" value={requestId} />}
    </EmptyState>
  );
}
