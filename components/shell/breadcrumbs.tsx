'use client';

import { ChevronRight } from 'lucide-react';
import { usePathname } from 'next/navigation';
import { cn } from '@/components/ui/cn';
import { Link } from '@/components/ui/link';
import { trailOf } from './trail';

const LINK = 'truncate rounded-sm text-muted hover:text-ink';

export function Breadcrumbs() {
  const trail = trailOf(usePathname());
  // A phone has no room for the product's name beside deeper levels.
  const rootStyle = cn(trail.length > 1 && 'max-sm:hidden');
  return (
    <nav aria-label="Breadcrumbs" className="min-w-0 flex-1">
      <ol className="flex items-center gap-1.5">
        <li className={rootStyle}>
          <Link href="/" className={LINK}>
            Promptgate
          </Link>
        </li>
        {trail.map(({ href, label }, index) => (
          <li key={href} className={cn('flex items-center gap-1.5', index > 0 && 'min-w-0')}>
            <ChevronRight className={cn('size-3.5 text-muted', index === 0 && rootStyle)} />
            {index === trail.length - 1 ? (
              <span aria-current="page" className="truncate font-medium">
                {label}
              </span>
            ) : (
              <Link href={href} className={LINK}>
                {label}
              </Link>
            )}
          </li>
        ))}
      </ol>
    </nav>
  );
}
