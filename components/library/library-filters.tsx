'use client';

import { modelName } from '@/components/diff/version-parts';
import { Select } from '@/components/ui/controls';
import { SearchBox } from '@/components/ui/search-box';
import type { PromptList } from '@/lib/library/list-prompts';
import { useLibraryQuery } from './use-library-query';

export function LibraryFilters({ choices }: { choices: PromptList['filters'] | undefined }) {
  const { filters, filter } = useLibraryQuery();
  return (
    <search className="mb-3 grid grid-cols-3 gap-2 lg:grid-cols-[1fr_repeat(3,11rem)]">
      <SearchBox
        label="Search prompts"
        placeholder="Search names and text"
        value={filters.q}
        onSearch={(text) => filter('q', text)}
      />
      {(['agent', 'owner', 'model'] as const).map((name) => {
        // A link may name a value that no prompt has any more. It still filters, so it must show.
        const values = [...(choices?.[`${name}s`] ?? []), filters[name]].filter(Boolean);
        const labels = values.map((value) => [value, name === 'model' ? modelName(value) : value]);
        return (
          <Select
            key={name}
            aria-label={`Filter by ${name}`}
            className="max-sm:pr-6 max-sm:pl-2"
            value={filters[name]}
            options={{ '': `All ${name}s`, ...Object.fromEntries(labels) }}
            onValueChange={(value) => filter(name, value)}
          />
        );
      })}
    </search>
  );
}
