'use client';

import { Search } from 'lucide-react';
import { type ComponentProps, useEffect, useEffectEvent, useState } from 'react';
import { cn } from './cn';
import { Input } from './controls';

const TYPING_PAUSE_MS = 200;

export function SearchInput({ className, ...props }: ComponentProps<'input'>) {
  return (
    <div className={cn('relative w-full', className)}>
      <Search className="pointer-events-none absolute top-2 left-2.5 text-muted" />
      <Input type="search" className="pl-8" {...props} />
    </div>
  );
}

interface SearchBoxProps {
  label: string;
  placeholder: string;
  value: string;
  onSearch: (text: string) => void;
}

/** For a search on the server: it reports once typing pauses. */
export function SearchBox({ label, placeholder, value, onSearch }: SearchBoxProps) {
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
    <SearchInput
      aria-label={label}
      placeholder={placeholder}
      maxLength={200}
      className="col-span-full lg:col-span-1"
      value={typed ?? value}
      onChange={(event) => setTyped(event.target.value)}
    />
  );
}
