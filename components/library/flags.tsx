import { Archive, Clock, FlaskConicalOff } from 'lucide-react';
import { ExplainedBadge } from '@/components/ui/explained-badge';
import type { Standing } from '@/lib/library/standing';

const FLAGS = {
  untested: {
    label: 'Untested',
    icon: FlaskConicalOff,
    tone: 'warning',
    explanation: 'The version nearest to production has never had a test run.',
  },
  stale: {
    label: 'Stale',
    icon: Clock,
    tone: 'warning',
    explanation:
      'The version nearest to production has not been tested for months. Its model may have changed since.',
  },
  deprecated: {
    label: 'Deprecated',
    icon: Archive,
    tone: 'danger',
    explanation:
      'No environment has a latest version any more. Pinned references still resolve, with a warning.',
  },
} as const;

export function Flags({ flags }: Pick<Standing, 'flags'>) {
  return flags.map((flag) => {
    const { label, icon: Icon, ...badge } = FLAGS[flag];
    return (
      <ExplainedBadge key={flag} {...badge}>
        <Icon />
        {label}
      </ExplainedBadge>
    );
  });
}
