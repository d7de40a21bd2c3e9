import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import type { Reading } from './use-reading';

/** It stays in view, because the reader may be far down the page. */
export function EditedNotice({ reading }: { reading: Reading }) {
  if (!reading.outdated) return null;
  return (
    <div role="alert" className="sticky top-14 z-10 mb-4 rounded-md shadow-md">
      <Callout tone="warning" title={`${reading.what} while you were reading.`}>
        The page now shows the new content. Read it again before you decide.
        <Button size="sm" className="mt-2 flex" onClick={reading.catchUp}>
          I have read it again
        </Button>
      </Callout>
    </div>
  );
}
