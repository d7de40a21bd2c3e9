'use client';

import { PageHeader } from '@/components/ui/page-header';
import { HealthView } from './health-view';
import { RequestLookup } from './request/request-lookup';

export function HealthPage() {
  return (
    <>
      <PageHeader
        title="Health"
        description="How well prompts keep their contracts, and at what cost."
        actions={<RequestLookup />}
      />
      <HealthView />
    </>
  );
}
