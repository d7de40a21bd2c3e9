'use client';

import { ChevronRight } from 'lucide-react';
import { usePathname } from 'next/navigation';
import { Link } from '@/components/ui/link';
import { destinationOf } from './navigation';

export function Breadcrumbs() {
  const current = destinationOf(usePathname());
  return (
    <nav aria-label="Breadcrumbs" className="min-w-0 flex-1">
      <ol className="flex items-center gap-1.5">
        <li>
          <Link href="/" className="rounded-sm text-muted hover:text-ink">
            Promptgate
          </Link>
        </li>
        {current && (
          <li aria-current="page" className="flex min-w-0 items-center gap-1.5 font-medium">
            <ChevronRight className="size-3.5 text-muted" />
            <span className="truncate">{current.label}</span>
          </li>
        )}
      </ol>
    </nav>
  );
}
