'use client';

import { CapturePanel } from '@/components/capture/capture-panel';
import type { PromptId } from '@/lib/library/reference';
import { HealthView } from './health-view';

export function HealthTab({ agent, variant }: PromptId) {
  return (
    <>
      <HealthView prompt={{ agent, variant }} />
      <CapturePanel agent={agent} variant={variant} />
    </>
  );
}
