import { Badge } from '@/components/ui/badge';
import type { ChangeSummary } from '@/lib/gate/changes/change';
import type { STAGES } from '@/lib/gate/changes/stage';

/** A change's status or, more exactly for an open one, its stage. */
export type Standing = ChangeSummary['status'] | (typeof STAGES)[number];

const BADGES = {
  open: ['accent', 'Open'],
  needs_work: ['danger', 'Needs work'],
  needs_tests: ['warning', 'Needs tests'],
  needs_review: ['accent', 'Needs review'],
  ready: ['success', 'Ready to release'],
  released: ['success', 'Released'],
  closed: ['neutral', 'Closed'],
} as const;

export function StatusBadge({ standing }: { standing: Standing }) {
  const [tone, label] = BADGES[standing];
  return <Badge tone={tone}>{label}</Badge>;
}
