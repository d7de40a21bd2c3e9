import { useMutation } from '@tanstack/react-query';
import { useHasRole } from '@/components/account/use-role';
import { callApi } from '@/components/api/browser';
import { ErrorNotice } from '@/components/api/error-notice';
import { editorHref } from '@/components/shell/hrefs';
import { Button } from '@/components/ui/button';
import { buttonStyles } from '@/components/ui/button-styles';
import { Link } from '@/components/ui/link';
import { useUrlState } from '@/components/ui/use-url-state';
import { RunTests } from '../run-tests';
import { type ChangeView, runningTest } from '../use-change';
import { useShowTab } from '../use-show-tab';
import { ApprovalAction, ReviewButton } from './approval-action';

const SMALL = buttonStyles({ size: 'sm' });

function TakeSuggestedVersion({ change, gate }: ChangeView) {
  const body = { version: gate.bump?.suggested, revision: change.revision };
  const edit = useMutation({ mutationFn: () => callApi(`/changes/${change.id}`, { method: 'PATCH', body }) });
  return (
    <>
      <Button size="sm" disabledReason={edit.isPending ? 'Saving…' : undefined} onClick={() => edit.mutate()}>
        Use {body.version}
      </Button>
      <ErrorNotice error={edit.error} />
    </>
  );
}

/** What this person can do about one unmet condition. */
export function NextAction({ condition, ...view }: ChangeView & { condition: string }) {
  const { change, gate } = view;
  const showTab = useShowTab();
  const [tab] = useUrlState('tab');
  const mayWrite = useHasRole('author');
  const mayReview = useHasRole('reviewer');
  const tabButton = (id: 'tests' | 'suite', label: string) => (
    <Button size="sm" onClick={() => showTab(id)}>
      {label}
    </Button>
  );
  const edit = mayWrite && change.kind === 'draft' && (
    <Link href={editorHref(change.id)} className={SMALL}>
      Edit the draft
    </Link>
  );
  const fixFailures = (
    <>
      {tabButton('tests', 'See the results')}
      {edit}
      {mayWrite && <RunTests {...view} again />}
    </>
  );

  switch (condition) {
    case 'version':
      return mayWrite && <TakeSuggestedVersion {...view} />;
    case 'schema':
      return edit;
    case 'path':
      return (
        <Link href="/board" className={SMALL}>
          See the board
        </Link>
      );
    case 'suite':
      return mayWrite && tab !== 'suite' && tabButton('suite', 'Add test cases');
    case 'test_run':
      return runningTest(gate) ? tabButton('tests', 'Watch the run') : <RunTests {...view} />;
    case 'pass_rate':
      return fixFailures;
    case 'no_regression':
      // When both fail, the same actions stand just above.
      return gate.conditions.some(({ id, met }) => id === 'pass_rate' && met) && fixFailures;
    case 'approvals':
      return <ApprovalAction {...view} />;
    case 'changes_requested':
      return (
        <>
          {edit}
          {mayReview && <ReviewButton label="Review again" />}
        </>
      );
    default:
      return null;
  }
}
