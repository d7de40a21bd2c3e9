import { Cpu, FileText, Unplug } from 'lucide-react';
import { ExplainedBadge } from '@/components/ui/explained-badge';
import type { Evidence } from '@/lib/suites/runs/evidence';
import { EVIDENCE_WORDS } from './evidence-words';

const ICONS = { model: Cpu, offline: Unplug, recorded: FileText };

export function EvidenceBadge({ evidence }: { evidence: Evidence }) {
  const { title, shows } = EVIDENCE_WORDS[evidence];
  const Icon = ICONS[evidence];
  return (
    <ExplainedBadge tone={evidence === 'model' ? 'neutral' : 'warning'} explanation={shows}>
      <Icon />
      {title} evidence
    </ExplainedBadge>
  );
}
