import { Callout } from '@/components/ui/callout';
import { Link } from '@/components/ui/link';

export function VisitorNotice() {
  return (
    <div className="mb-4">
      <Callout title="Visitors get the offline engine.">
        <Link href="/sign-in" className="rounded-sm text-accent underline">
          Sign in
        </Link>{' '}
        to summarize with a model.
      </Callout>
    </div>
  );
}
