import { useMutation } from '@tanstack/react-query';
import { Check } from 'lucide-react';
import { useState } from 'react';
import { useHasRole } from '@/components/account/use-role';
import { callApi } from '@/components/api/browser';
import { ErrorNotice } from '@/components/api/error-notice';
import { Button } from '@/components/ui/button';
import { cn } from '@/components/ui/cn';
import { Textarea } from '@/components/ui/controls';
import { useLeaveGuard } from '@/components/ui/leave-guard';
import { TEXT_LINK } from '@/components/ui/text-link';
import type { Review } from '@/lib/gate/reviews/review-change';
import type { ChangeView } from '../use-change';
import type { Reading } from './use-reading';

export const COMMENT_BOX_ID = 'review-comment';

export function ReviewForm({ change, gate, reading }: ChangeView & { reading: Reading }) {
  const [comment, setComment] = useState('');
  const mayComment = useHasRole('author');
  const mayDecide = useHasRole('reviewer') && change.status === 'open';
  useLeaveGuard(comment.trim() !== '');

  const send = useMutation({
    async mutationFn(decision: Review['decision']) {
      const [path, body] =
        decision === 'comment'
          ? ['comments', { comment }]
          : ['reviews', { decision, comment, fingerprint: reading.fingerprint }];
      await callApi(`/changes/${change.id}/${path}`, { method: 'POST', body });
      // Whatever was typed while it was on its way stays.
      setComment((typed) => (typed === comment ? '' : typed));
    },
  });

  if (!mayComment) {
    return <p className="text-muted">Commenting needs the author role. An admin can give it to you.</p>;
  }
  const busy = send.isPending ? 'Sending…' : undefined;
  const unread = reading.outdated ? 'It was edited. Say that you have read it again first.' : undefined;
  const own = gate.may_approve ? undefined : 'This is your own work, so another reviewer must approve it.';
  const unless = (reason: string) => (comment.trim() ? undefined : reason);

  return (
    <div className="flex flex-col gap-2">
      <Textarea
        id={COMMENT_BOX_ID}
        aria-label="Comment"
        placeholder={mayDecide ? 'Leave a comment, with or without a decision' : 'Leave a comment'}
        rows={3}
        className="field-sizing-content max-h-96 min-h-20"
        value={comment}
        onChange={({ target }) => setComment(target.value)}
      />
      <ErrorNotice error={send.error} />
      <div className="flex flex-wrap justify-end gap-2">
        <Button
          disabledReason={busy ?? unless('Write the comment first.')}
          onClick={() => send.mutate('comment')}
        >
          Comment
        </Button>
        {mayDecide && (
          <>
            <Button
              disabledReason={busy ?? unread ?? unless('Write what should change first.')}
              onClick={() => send.mutate('request_changes')}
            >
              Request changes
            </Button>
            <Button
              variant="primary"
              disabledReason={busy ?? own ?? unread}
              onClick={() => send.mutate('approve')}
            >
              <Check />
              Approve
            </Button>
          </>
        )}
      </div>
      {gate.releasable && (
        <a href="#checklist" className={cn(TEXT_LINK, 'self-end text-accent xl:hidden')}>
          Nothing blocks it now. Go to the release
        </a>
      )}
    </div>
  );
}
