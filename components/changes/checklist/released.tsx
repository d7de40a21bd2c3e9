import { Loaded } from '@/components/api/loaded';
import { useApi } from '@/components/api/use-api';
import { referenceOf } from '@/components/library/reference-of';
import { NEXT_ENVIRONMENT } from '@/components/releases/next-environment';
import { PromoteButton } from '@/components/releases/promote-button';
import { promptHref } from '@/components/shell/hrefs';
import { EvidenceBadge } from '@/components/test-runs/evidence-badge';
import { Badge } from '@/components/ui/badge';
import { buttonStyles } from '@/components/ui/button-styles';
import { Callout } from '@/components/ui/callout';
import { Card, CardFooter } from '@/components/ui/card';
import { CopyableValue } from '@/components/ui/copy';
import { Link } from '@/components/ui/link';
import { Time } from '@/components/ui/time';
import type { Change } from '@/lib/gate/changes/change';
import type { PromptDetail } from '@/lib/library/describe-prompt';
import { promptName } from '@/lib/library/names';
import { SUMMARIZER_PROMPT } from '@/lib/summarizer/summary';
import type { ChangeView } from '../use-change';

function UseIt({ change, isLast }: { change: Change; isLast: boolean }) {
  const look = buttonStyles({ variant: isLast ? 'primary' : 'secondary' });
  if (isLast && promptName(change) === promptName(SUMMARIZER_PROMPT)) {
    return (
      <Link href="/" className={look}>
        Try it in the summarizer
      </Link>
    );
  }
  const { version, target } = change;
  return (
    <Link href={promptHref(change, { tab: 'call', version, environment: target })} className={look}>
      Call it from an application
    </Link>
  );
}

/** What has become of the release since, and so what comes next. */
function NextStep({ change, prompt }: { change: Change; prompt: PromptDetail }) {
  const { agent, variant, version, target } = change;
  const { releases = [], deprecated } = prompt.versions.find((each) => each.version === version) ?? {};
  const own = releases.find(({ grounds }) => grounds?.change_id === change.id);
  const next = target === 'prod' ? null : NEXT_ENVIRONMENT[target];
  const promoted = releases.some(({ environment, rolled_back }) => environment === next && !rolled_back);
  const served = prompt.environments[target]?.version;

  if (own?.rolled_back) {
    return (
      <Callout tone="warning" title={`Rolled back by ${own.rolled_back_by}.`}>
        {own.rollback_reason}
      </Callout>
    );
  }
  if (deprecated) return <Callout tone="warning">{version} has been deprecated since.</Callout>;
  return (
    <>
      <p className="wrap-anywhere text-muted">
        {served === version ? `${target} serves it now.` : `${target} serves ${served}, a higher version.`}
        {promoted && ` It is in ${next} too.`}
      </p>
      {next && !promoted && (
        <PromoteButton
          agent={agent}
          variant={variant}
          version={version}
          from={target}
          look={{ variant: 'primary' }}
        />
      )}
      {served === version && <UseIt change={change} isLast={!next} />}
    </>
  );
}

export function Released({ change, gate }: ChangeView) {
  const prompt = useApi<PromptDetail>(`/prompts/${promptName(change)}`);
  const run = gate.runs.find(({ id }) => id === gate.deciding_run);
  return (
    <Card title={`Released to ${change.target}`}>
      <div className="flex flex-col items-start gap-1.5 px-4 py-3">
        <CopyableValue name="reference" value={referenceOf(change, change.target, change.version)} />
        <p className="wrap-anywhere">
          By <bdi>{change.updated_by.name}</bdi> <Time value={change.updated} />
          {run && `, after test run ${run.id} passed ${run.passed} of ${run.total}`}.
        </p>
        <div className="flex flex-wrap gap-1.5">
          {run && <EvidenceBadge evidence={run.evidence} />}
          {gate.self_reviewed && <Badge tone="warning">Self-reviewed</Badge>}
        </div>
      </div>
      <CardFooter className="flex flex-col gap-2">
        <Loaded query={prompt}>{(found) => <NextStep change={change} prompt={found} />}</Loaded>
        <Link href="/board" className={buttonStyles({ variant: 'ghost' })}>
          See the board
        </Link>
      </CardFooter>
    </Card>
  );
}
