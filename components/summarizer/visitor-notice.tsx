import { Callout } from '@/components/ui/callout';
import { Link } from '@/components/ui/link';
import { TEXT_LINK } from '@/components/ui/text-link';

export function VisitorNotice() {
  return (
    <div className="mb-4">
      <Callout title="Visitors get the offline engine.">
        <Link href="/sign-in" className={TEXT_LINK}>
          Sign in
        </Link>{' '}
        to summarize with a model.
      </Callout>
    </div>
  );
}
