'use client';

import { Badge } from '@/components/ui/badge';
import { useInbox } from './use-inbox';

export function InboxCount() {
  const count = useInbox().data?.count;
  if (!count) return null;
  return (
    <Badge tone="accent" className="relative py-0 tabular-nums">
      {count}
      <span className="sr-only"> to review</span>
    </Badge>
  );
}
