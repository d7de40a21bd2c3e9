import { EvidenceBadge } from '@/components/test-runs/evidence-badge';
import { EVIDENCE_WORDS } from '@/components/test-runs/evidence-words';
import { RunProgress } from '@/components/test-runs/run-progress';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Card } from '@/components/ui/card';
import type { Gate } from '@/lib/gate/reviews/describe-gate';
import { counted } from '@/lib/text/counted';
import { type ChangeView, featuredRun } from './use-change';
import { useShowTab } from './use-show-tab';

function Score({ run }: { run: Gate['runs'][number] }) {
  const { status, passed, done, total, errors, flaky, baseline, baseline_version } = run;
  const share = (cases: number) => `${total > 0 ? (100 * cases) / total : 0}%`;
  const facts = [
    errors > 0 && counted(errors, 'error'),
    flaky > 0 && `${flaky} flaky`,
    baseline &&
      `Against ${baseline_version}: ${baseline.fixed} fixed, ${baseline.broken} broken, ${baseline.unchanged} unchanged`,
  ];
  return (
    <>
      <div className="flex flex-wrap items-baseline justify-between gap-x-4">
        <p className="font-medium text-base">
          {status === 'completed'
            ? `${passed} of ${counted(total, 'case')} passed`
            : `${done} of ${counted(total, 'case')} done, ${status}`}
        </p>
        <p className="wrap-anywhere text-muted">{facts.filter(Boolean).join(' · ')}</p>
      </div>
      <svg aria-hidden className="h-1.5 w-full rounded-full bg-selected">
        <rect height="100%" width={share(done)} className="fill-danger" />
        <rect height="100%" width={share(passed)} className={run.stale ? 'fill-muted' : 'fill-success'} />
      </svg>
    </>
  );
}

export function TestSummary({ change, gate }: ChangeView) {
  const showTab = useShowTab();
  const run = featuredRun(gate);
  if (!run) {
    if (change.status !== 'open') return null;
    return (
      <Card title="Tests">
        <p className="px-4 py-3 text-muted">
          Not run yet. A run takes the suite through this version
          {gate.base && ` and through ${gate.base.version}, and shows which cases were fixed or broken`}.
        </p>
      </Card>
    );
  }
  return (
    <Card
      title="Tests"
      badge={
        <>
          <EvidenceBadge evidence={run.evidence} />
          {run.stale && <Badge tone="warning">Stale</Badge>}
          <span className="wrap-anywhere text-muted text-xs">
            Run {run.id}
            {run.tier && run.evidence === 'model' && ` on ${run.tier}`}
            {gate.runs.length > 1 && `, one of ${gate.runs.length} on this change`}
          </span>
        </>
      }
      actions={
        <Button variant="ghost" size="sm" onClick={() => showTab('tests')}>
          See each case
        </Button>
      }
    >
      <div className="flex flex-col gap-2.5 px-4 py-3">
        {run.status === 'running' ? <RunProgress run={run} /> : <Score run={run} />}
        {run.evidence !== 'model' && (
          <Callout tone="warning" title="No model read this prompt.">
            {EVIDENCE_WORDS[run.evidence].shows}
          </Callout>
        )}
      </div>
    </Card>
  );
}
