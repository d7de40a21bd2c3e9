import { SearchX, TextQuote } from 'lucide-react';
import type { Summary } from '@/lib/summarizer/summary';
import type { Selection } from './article-reader';

export interface ClaimChoice {
  selection: Selection | undefined;
  onSelect: (selection: Selection) => void;
}

export function ClaimList({ claims, selection, onSelect }: { claims: Summary['claims'] } & ClaimChoice) {
  return (
    <ul className="space-y-1.5">
      {claims.map(({ claim, support }, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: claims may repeat, and the list never reorders.
        <li key={index}>
          {support === null ? (
            <div className="flex gap-2.5 rounded-md border border-dashed px-3 py-2">
              <SearchX className="mt-0.5 text-warning" />
              <div className="min-w-0 grow">
                <p className="user-text">{claim}</p>
                <p className="mt-0.5 text-warning text-xs">No quotation was found in the article.</p>
              </div>
            </div>
          ) : (
            <button
              type="button"
              aria-pressed={selection?.index === index}
              onClick={(event) => onSelect({ index, quotation: support, origin: event.currentTarget })}
              className="group flex w-full cursor-pointer gap-2.5 rounded-md border px-3 py-2 hover:bg-subtle aria-pressed:border-accent aria-pressed:bg-accent-soft"
            >
              <TextQuote className="mt-0.5 text-muted group-aria-pressed:text-accent" />
              <span className="min-w-0 grow">
                <span className="user-text block">{claim}</span>
                {/* An extracted claim is its own quotation. */}
                {support !== claim && <q className="user-text mt-0.5 block text-muted text-xs">{support}</q>}
              </span>
            </button>
          )}
        </li>
      ))}
    </ul>
  );
}
