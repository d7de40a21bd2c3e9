import { ArrowDown } from 'lucide-react';
import { useEffect, useMemo, useRef } from 'react';
import { Button } from '@/components/ui/button';
import { ScrollArea } from '@/components/ui/scroll-area';
import { findQuotation } from '@/lib/text/find-quotation';

/** A chosen claim. Each choice is a new object, so that choosing it again scrolls again. */
export interface Selection {
  index: number;
  quotation: string;
  /** The control it was chosen with, to return to. */
  origin: HTMLElement;
}

export function ArticleReader({ text, selection }: { text: string; selection: Selection | undefined }) {
  const mark = useRef<HTMLElement>(null);
  const span = useMemo(() => selection && findQuotation(text, selection.quotation), [text, selection]);

  useEffect(() => {
    if (!selection) return;
    const calm = matchMedia('(prefers-reduced-motion: reduce)').matches;
    mark.current?.scrollIntoView({ block: 'center', behavior: calm ? 'instant' : 'smooth' });
  }, [selection]);

  function returnToClaim() {
    selection?.origin.scrollIntoView({ block: 'center' });
    selection?.origin.focus();
  }

  return (
    <>
      <ScrollArea label="Summarized text" className="grow p-4 max-lg:max-h-80">
        <p className="user-text whitespace-pre-wrap text-base">
          {span ? (
            <>
              {text.slice(0, span.start)}
              <mark ref={mark} className="rounded-xs bg-highlight box-decoration-clone py-0.5 text-ink">
                {text.slice(span.start, span.end)}
              </mark>
              {text.slice(span.end)}
            </>
          ) : (
            text
          )}
        </p>
      </ScrollArea>
      {span && (
        <Button
          variant="ghost"
          className="rounded-none border-t text-accent lg:hidden"
          onClick={returnToClaim}
        >
          <ArrowDown /> Back to the claim
        </Button>
      )}
    </>
  );
}
