import { useState } from 'react';
import { useHasRole } from '@/components/account/use-role';
import { useUser } from '@/components/account/use-user';
import { callApi } from '@/components/api/browser';
import { FormDialog } from '@/components/api/form-dialog';
import { Button } from '@/components/ui/button';
import { CopyButton } from '@/components/ui/copy';
import type { Environment } from '@/lib/library/environments';
import { COMMENT_BOX_ID } from '../conversation/review-form';
import type { ChangeView } from '../use-change';
import { useShowTab } from '../use-show-tab';

const NOTE = 'w-full text-muted text-xs';

export function ReviewButton({ label }: { label: string }) {
  const showTab = useShowTab();
  function goToForm() {
    showTab('overview');
    const box = document.getElementById(COMMENT_BOX_ID);
    // A hidden box takes no focus. An observer reports once it has a size, at once if it already has.
    const shown = new ResizeObserver(() => {
      if (!box?.offsetParent) return;
      shown.disconnect();
      box.focus({ preventScroll: true });
      box.scrollIntoView({ block: 'center' });
    });
    if (box) shown.observe(box);
  }
  return (
    <Button size="sm" onClick={goToForm}>
      {label}
    </Button>
  );
}

function AllowSelfReview({ environment }: { environment: Environment }) {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <Button size="sm" onClick={() => setAsking(true)}>
        Allow self-review in {environment}
      </Button>
      {asking && (
        <FormDialog
          title={`Allow self-review in ${environment}?`}
          submitLabel="Allow self-review"
          submit={() => callApi(`/policies/${environment}`, { method: 'PATCH', body: { self_review: true } })}
          onClose={() => setAsking(false)}
        >
          <p>
            Every reviewer will be able to approve their own work for {environment}, in any prompt. The tests
            must still pass.
          </p>
          <p>
            This goes into the audit log, and each release that relies on it is marked as self-reviewed. Turn
            it off under Policies when a second reviewer joins.
          </p>
        </FormDialog>
      )}
    </>
  );
}

/** How a missing approval can be had: from this person, from a colleague, or by self-review. */
export function ApprovalAction({ change, gate }: ChangeView) {
  const user = useUser();
  const [isReviewer, isAdmin] = [useHasRole('reviewer'), useHasRole('admin')];
  const own = gate.reviews.findLast(({ by, decision }) => by.id === user?.id && decision !== 'comment');
  const hasApproved = own?.decision === 'approve' && !own.stale;

  if (gate.may_approve && !hasApproved) {
    return (
      <>
        {gate.policy.self_review && (
          <p className={NOTE}>Self-review is allowed in {change.target}, so you may approve your own work.</p>
        )}
        <ReviewButton label="Add your review" />
      </>
    );
  }
  if (isReviewer && !gate.may_approve) {
    return (
      <>
        <p className={NOTE}>
          This is your own work, so you cannot approve it. Working alone? {isAdmin ? 'You' : 'An admin'} can
          allow self-review, which is audited and marked on the release.
        </p>
        {isAdmin && <AllowSelfReview environment={change.target} />}
      </>
    );
  }
  return (
    <>
      <p className={NOTE}>
        {hasApproved && 'You have approved. '}Reviewers find it in their inbox once nothing else blocks it.
      </p>
      <CopyButton text={location.origin + location.pathname} label="Copy the link" className="-ml-2">
        Copy the link
      </CopyButton>
    </>
  );
}
