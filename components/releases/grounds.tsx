import type { Entry } from '@/components/library/version-events';
import { changeHref, testRunHref } from '@/components/shell/hrefs';
import { EvidenceBadge } from '@/components/test-runs/evidence-badge';
import { ExplainedBadge } from '@/components/ui/explained-badge';
import { formatList } from '@/components/ui/format';
import { Link } from '@/components/ui/link';
import { TEXT_LINK } from '@/components/ui/text-link';

/** What let a release through the gate. */
export function Grounds(grounds: NonNullable<Entry['releases'][number]['grounds']>) {
  const { change_id, run_id, evidence, approved_by, self_reviewed } = grounds;
  return (
    <>
      <Link href={changeHref(change_id)} className={TEXT_LINK}>
        Change {change_id}
      </Link>{' '}
      passed{' '}
      <Link href={testRunHref(run_id)} className={TEXT_LINK}>
        test run {run_id}
      </Link>{' '}
      and {approved_by.length > 0 ? `was approved by ${formatList(approved_by)}` : 'needed no approval'}.{' '}
      <EvidenceBadge evidence={evidence} />{' '}
      {self_reviewed && (
        <ExplainedBadge tone="warning" explanation="It needed the approval of someone who had worked on it.">
          Self-reviewed
        </ExplainedBadge>
      )}
    </>
  );
}
