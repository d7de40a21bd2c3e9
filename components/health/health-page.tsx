'use client';

import { PageHeader } from '@/components/ui/page-header';
import { HealthView } from './health-view';
import { RequestLookup } from './request/request-lookup';

export function HealthPage() {
  return (
    <>
      <PageHeader
        title="Health"
        description="How well every prompt keeps its contract, and what it costs."
        actions={<RequestLookup />}
      />
      <HealthView />
    </>
  );
}
