import { Plus } from 'lucide-react';
import { Button } from '@/components/ui/button';
import { Input, Select } from '@/components/ui/controls';
import { type CaseQuery, FILTERS } from './use-case-query';

interface ToolbarProps {
  query: CaseQuery;
  isEmpty: boolean;
  /** Why this person cannot edit. */
  forbidden: string | undefined;
  onAdd: () => void;
}

export function Toolbar({ query: { search, filter, narrow }, isEmpty, forbidden, onAdd }: ToolbarProps) {
  return (
    <div className="ml-auto flex flex-wrap items-center gap-2 max-sm:w-full">
      {!isEmpty && (
        <>
          <Input
            type="search"
            aria-label="Search cases"
            placeholder="Search cases"
            className="sm:w-56"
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
      <Button
        variant={isEmpty ? 'primary' : 'secondary'}
        className="ml-auto"
        disabledReason={forbidden}
        onClick={onAdd}
      >
        <Plus />
        Add case
      </Button>
    </div>
  );
}
