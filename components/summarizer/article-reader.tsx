import { ArrowDown } from 'lucide-react';
import { useEffect, useMemo, useRef } from 'react';
import { Button } from '@/components/ui/button';
import { ScrollArea } from '@/components/ui/scroll-area';
import { findQuotation } from '@/lib/text/find-quotation';
import { paragraphsOf } from './paragraphs';

/** A chosen claim. Each choice is a new object, so that choosing it again scrolls again. */
export interface Selection {
  index: number;
  quotation: string;
  /** The control it was chosen with, to return to. */
  origin: HTMLElement;
}

export function ArticleReader({ text, selection }: { text: string; selection: Selection | undefined }) {
  const article = useRef<HTMLElement>(null);
  const span = useMemo(() => selection && findQuotation(text, selection.quotation), [text, selection]);

  useEffect(() => {
    if (!selection) return;
    const calm = matchMedia('(prefers-reduced-motion: reduce)').matches;
    article.current
      ?.querySelector('mark')
      ?.scrollIntoView({ block: 'center', behavior: calm ? 'instant' : 'smooth' });
  }, [selection]);

  function returnToClaim() {
    selection?.origin.scrollIntoView({ block: 'center' });
    selection?.origin.focus();
  }

  return (
    <>
      <ScrollArea ref={article} label="Summarized text" className="grow p-4 max-lg:max-h-80">
        {/* Within one block, Chromium misplaces the brackets of right-to-left text that follows a blank line. */}
        {paragraphsOf(text, span).map(({ start, before, marked, after }) => (
          <p key={start} className="user-text whitespace-pre-wrap text-base">
            {before}
            {marked && (
              <mark className="rounded-xs bg-highlight box-decoration-clone py-0.5 text-ink">{marked}</mark>
            )}
            {after}
          </p>
        ))}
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
