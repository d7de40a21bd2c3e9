import { useMutation } from '@tanstack/react-query';
import { CircleCheck, CircleDashed, CircleX, Rocket } from 'lucide-react';
import { useRefusal } from '@/components/account/use-role';
import { callApi } from '@/components/api/browser';
import { ErrorNotice } from '@/components/api/error-notice';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Card, CardFooter } from '@/components/ui/card';
import { cn } from '@/components/ui/cn';
import { counted } from '@/lib/text/counted';
import type { ChangeView } from '../use-change';
import { NextAction } from './next-action';
import { Released } from './released';

const TITLES: Record<string, string> = {
  version: 'Version number',
  schema: 'Output schema',
  path: 'Promotion path',
  suite: 'Suite',
  test_run: 'Test run',
  pass_rate: 'Pass rate',
  no_regression: 'No regression',
  approvals: 'Approval',
  changes_requested: 'Changes requested',
};

/** Steps that nobody has taken yet, as opposed to ones that went wrong. */
const PENDING = ['suite', 'test_run', 'approvals'];

function Mark({ id, met }: { id: string; met: boolean }) {
  const shared = { role: 'img', 'aria-hidden': false };
  if (met) return <CircleCheck {...shared} aria-label="Met" className="mt-0.5 text-success" />;
  if (PENDING.includes(id))
    return <CircleDashed {...shared} aria-label="To do" className="mt-0.5 text-warning" />;
  return <CircleX {...shared} aria-label="Not met" className="mt-0.5 text-danger" />;
}

function Conditions(view: ChangeView) {
  return (
    <ul className="divide-y">
      {view.gate.conditions.map(({ id, met, message }) => (
        <li key={id} className="flex gap-2.5 px-4 py-2.5">
          <Mark id={id} met={met} />
          <div className="min-w-0 flex-1">
            <h3 className="font-medium">{TITLES[id]}</h3>
            <p className={cn('wrap-anywhere text-xs', met && 'text-muted')}>{message}</p>
            {!met && (
              <div className="mt-2 flex flex-wrap items-center gap-2 empty:hidden [&>button]:h-7 [&>button]:px-2 [&>button]:text-xs">
                <NextAction {...view} condition={id} />
              </div>
            )}
          </div>
        </li>
      ))}
    </ul>
  );
}

function OpenChecklist(view: ChangeView) {
  const { change, gate } = view;
  const release = useMutation({
    mutationFn: () => callApi(`/changes/${change.id}/release`, { method: 'POST' }),
  });
  const refusal = useRefusal('author', 'release a change');
  const blockers = gate.conditions.filter(({ met }) => !met);

  function whyNot(): string | undefined {
    if (refusal) return refusal;
    if (release.isPending) return 'Releasing…';
    if (!gate.releasable) return `Still blocked: ${blockers.map(({ id }) => TITLES[id]).join(', ')}.`;
    return undefined;
  }

  return (
    <Card
      title="Release checklist"
      actions={
        <span role="status" className="mr-1.5">
          <Badge tone={gate.releasable ? 'success' : 'warning'}>
            {gate.releasable ? 'Ready' : counted(blockers.length, 'blocker')}
          </Badge>
        </span>
      }
    >
      <Conditions {...view} />
      <CardFooter className="flex flex-col gap-2">
        <ErrorNotice error={release.error} />
        <Button
          variant={gate.releasable ? 'primary' : 'secondary'}
          disabledReason={whyNot()}
          onClick={() => release.mutate()}
        >
          <Rocket />
          Release to {change.target}
        </Button>
        {gate.releasable && gate.self_reviewed && (
          <p className="text-center text-muted text-xs">The release will be marked as self-reviewed.</p>
        )}
      </CardFooter>
    </Card>
  );
}

/** What still blocks a change, or how it ended. */
export function Checklist(view: ChangeView) {
  const { status, target } = view.change;
  if (status === 'open') return <OpenChecklist {...view} />;
  if (status === 'closed') {
    return (
      <Card title="Closed">
        <p className="px-4 py-3 text-muted">
          This change ended without a release, and nothing in {target} changed. To try again, open a new one
          from the prompt's page.
        </p>
      </Card>
    );
  }
  return (
    <div className="flex flex-col gap-4">
      <Released {...view} />
      <Card title="Checklist at release">
        <Conditions {...view} />
      </Card>
    </div>
  );
}
