import { ArrowRight } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useTransition } from 'react';
import { CloseButton } from '@/components/changes/close-button';
import { changeHref } from '@/components/shell/hrefs';
import { Button } from '@/components/ui/button';
import { buttonStyles } from '@/components/ui/button-styles';
import { Link } from '@/components/ui/link';
import { unsavedFields } from './saving/draft-state';
import { labelsOf } from './saving/form';
import type { OpenDraft } from './saving/use-draft';

export function HeaderActions({ draft }: { draft: OpenDraft }) {
  const { change, saver, held, readOnly } = draft;
  const router = useRouter();
  const [leaving, startLeaving] = useTransition();
  if (readOnly) {
    return (
      <Link href={changeHref(change.id)} className={buttonStyles({})}>
        View the change
      </Link>
    );
  }

  async function review() {
    await saver.save();
    // Otherwise the editor stays, and says what could not be saved.
    if (unsavedFields(saver.read()).length === 0) router.push(changeHref(change.id));
  }

  const blocked = held.length > 0 ? `First fix what cannot be saved: ${labelsOf(held)}.` : undefined;
  return (
    <>
      <CloseButton change={change} prepare={() => saver.save()}>
        {held.length > 0 && <p className="text-danger">Not saved, and so not kept: {labelsOf(held)}.</p>}
      </CloseButton>
      <Button
        variant="primary"
        disabledReason={leaving ? 'Saving…' : blocked}
        onClick={() => startLeaving(review)}
      >
        Test and review
        <ArrowRight />
      </Button>
    </>
  );
}
