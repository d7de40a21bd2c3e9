'use client';

import { Button } from './button';
import { useUrlState } from './use-url-state';

/** The page of a list, counted from 1, in a query parameter. */
export function usePage(parameter = 'page'): [number, (page: number) => void] {
  const [page, setPage] = useUrlState(parameter, '1');
  return [/^[1-9]\d{0,5}$/.test(page) ? Number(page) : 1, (next) => setPage(String(next))];
}

interface PagerProps {
  label: string;
  page: number;
  hasNext: boolean;
  onTurn: (page: number) => void;
}

/** Previous and Next, or nothing for a list that fits on one page. */
export function Pager({ label, page, hasNext, onTurn }: PagerProps) {
  if (page === 1 && !hasNext) return null;
  const turns = [
    { name: 'Previous', to: page - 1, obstacle: page > 1 ? undefined : 'This is the first page.' },
    { name: 'Next', to: page + 1, obstacle: hasNext ? undefined : 'This is the last page.' },
  ];
  return (
    <nav aria-label={label} className="ml-auto flex gap-2">
      {turns.map(({ name, to, obstacle }) => (
        <Button key={name} size="sm" disabledReason={obstacle} onClick={() => onTurn(to)}>
          {name}
        </Button>
      ))}
    </nav>
  );
}
