'use client';

import { Search } from 'lucide-react';
import { useEffect, useEffectEvent, useState } from 'react';
import { modelName } from '@/components/diff/version-parts';
import { Input, Select } from '@/components/ui/controls';
import type { PromptList } from '@/lib/library/list-prompts';
import { useLibraryQuery } from './use-library-query';

const TYPING_PAUSE_MS = 200;

function SearchBox({ value, onSearch }: { value: string; onSearch: (text: string) => void }) {
  // Held only until the URL has caught up, so that a link or "Clear filters" can change the box too.
  const [typed, setTyped] = useState<string | null>(null);
  if (typed === value) setTyped(null);

  const search = useEffectEvent(onSearch);
  useEffect(() => {
    if (typed === null) return;
    const timer = setTimeout(() => search(typed), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);

  return (
    <div className="relative col-span-full lg:col-span-1">
      <Search className="pointer-events-none absolute top-2 left-2.5 text-muted" />
      <Input
        type="search"
        aria-label="Search prompts"
        placeholder="Search names and text"
        maxLength={200}
        className="pl-8"
        value={typed ?? value}
        onChange={(event) => setTyped(event.target.value)}
      />
    </div>
  );
}

export function LibraryFilters({ choices }: { choices: PromptList['filters'] | undefined }) {
  const { filters, filter } = useLibraryQuery();
  return (
    <search className="mb-3 grid grid-cols-3 gap-2 lg:grid-cols-[1fr_repeat(3,11rem)]">
      <SearchBox value={filters.q} onSearch={(text) => filter('q', text)} />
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
