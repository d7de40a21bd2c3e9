import { useEffect, useRef } from 'react';
import { buttonStyles } from '@/components/ui/button-styles';
import { Callout } from '@/components/ui/callout';
import { Link } from '@/components/ui/link';
import type { ImportReport } from '@/lib/langfuse/import/report';
import { opensDraft } from '@/lib/langfuse/import/wording';
import { counted } from '@/lib/text/counted';

export function Imported({ report }: { report: ImportReport }) {
  const box = useRef<HTMLDivElement>(null);
  // The button that had the focus is gone.
  useEffect(() => box.current?.focus(), []);
  return (
    <div ref={box} tabIndex={-1} role="status" className="flex flex-wrap items-center gap-3 outline-none">
      <div className="min-w-0 flex-1 basis-80">
        <Callout
          tone="success"
          title={`Opened ${counted(report.prompts.filter(opensDraft).length, 'draft')}.`}
        >
          Test and release each one. Then give your Langfuse client this server's URL, with an API token as
          its secret key.
        </Callout>
      </div>
      <Link href="/changes" className={buttonStyles({ variant: 'primary' })}>
        See the drafts
      </Link>
    </div>
  );
}
