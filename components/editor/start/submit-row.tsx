import { ErrorNotice } from '@/components/api/error-notice';
import { Button } from '@/components/ui/button';
import { buttonStyles } from '@/components/ui/button-styles';
import { Link } from '@/components/ui/link';
import type { useCreateDraft } from './use-create-draft';

export function SubmitRow({ creation, back }: { creation: ReturnType<typeof useCreateDraft>; back: string }) {
  return (
    <>
      <ErrorNotice error={creation.error} />
      <div className="flex gap-2">
        <Button
          type="submit"
          variant="primary"
          disabledReason={creation.started ? 'Opening the draft…' : undefined}
        >
          Create draft
        </Button>
        <Link href={back} className={buttonStyles({ variant: 'ghost' })}>
          Cancel
        </Link>
      </div>
    </>
  );
}
