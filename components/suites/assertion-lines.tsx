import { TriangleAlert } from 'lucide-react';
import { Badge } from '@/components/ui/badge';
import { cn } from '@/components/ui/cn';
import type { Assertion } from '@/lib/suites/assertions/compile-assertion';
import { assertionWords, glimpse } from './case-words';

/** A case's assertions in full, or with `limit` the first few on a line each. */
export function AssertionLines({ assertions, limit }: { assertions: Assertion[]; limit?: number }) {
  if (assertions.length === 0) {
    return (
      <Badge tone="warning">
        <TriangleAlert />
        Checks nothing, so it fails
      </Badge>
    );
  }
  const shown = assertions.slice(0, limit).map(assertionWords);
  return (
    <ul className="text-xs leading-5">
      {shown.map(({ label, detail }, index) => (
        <li
          // biome-ignore lint/suspicious/noArrayIndexKey: an assertion's place is its identity.
          key={index}
          className={limit ? 'flex items-baseline gap-1 overflow-hidden whitespace-nowrap' : 'wrap-anywhere'}
        >
          {label}{' '}
          <code dir="auto" className={cn('text-muted', limit && 'truncate')}>
            {limit ? glimpse(detail) : detail}
          </code>
        </li>
      ))}
      {assertions.length > shown.length && (
        <li className="text-muted">and {assertions.length - shown.length} more</li>
      )}
    </ul>
  );
}
