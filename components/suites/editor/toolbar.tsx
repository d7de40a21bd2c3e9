import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Select } from '@/components/ui/controls';
import { SearchInput } from '@/components/ui/search-box';
import { type CaseQuery, FILTERS } from './use-case-query';

interface ToolbarProps {
  query: CaseQuery;
  isEmpty: boolean;
  /** Why this person cannot edit. */
  forbidden: string | undefined;
  onAdd: () => void;
  /** Further actions, which go before the main one. */
  children: ReactNode;
}

export function Toolbar({ query, isEmpty, forbidden, onAdd, children }: ToolbarProps) {
  const { search, filter, narrow } = query;
  return (
    <div className="flex grow flex-wrap items-center justify-end gap-2">
      {!isEmpty && (
        <>
          <SearchInput
            aria-label="Search cases"
            placeholder="Search cases"
            className="w-36 grow sm:max-w-56"
            value={search}
            onChange={({ target }) => narrow(target.value, filter)}
          />
          <Select
            aria-label="Cases to show"
            value={filter}
            options={FILTERS}
            onValueChange={(next) => narrow(search, next)}
          />
        </>
      )}
      <div className="flex gap-2">
        {children}
        <Button variant={isEmpty ? 'primary' : 'secondary'} disabledReason={forbidden} onClick={onAdd}>
          <Plus />
          Add case
        </Button>
      </div>
    </div>
  );
}
