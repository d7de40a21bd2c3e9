'use client';

import { usePathname } from 'next/navigation';
import { AccountMenu } from '@/components/account/account-menu';
import { useUser } from '@/components/account/use-user';
import { InboxCount } from '@/components/changes/list/inbox-count';
import { AlertCount } from '@/components/health/alerts/alert-count';
import { Link } from '@/components/ui/link';
import { Logo } from './logo';
import { destinationOf, destinationsFor } from './navigation';
import { ThemeSwitch } from './theme-switch';

export function Sidebar({ onChoose }: { onChoose?: () => void }) {
  const current = destinationOf(usePathname());
  const destinations = destinationsFor(useUser());
  return (
    <div className="flex h-full flex-col px-2.5 pb-3">
      <div className="flex h-12 shrink-0 items-center gap-2 px-1.5 font-semibold text-base tracking-tight">
        <Logo />
        Promptgate
      </div>
      <nav aria-label="Main" className="mt-1 flex flex-1 flex-col gap-0.5">
        {destinations.map(({ href, label, icon: Icon }) => (
          <Link
            key={href}
            href={href}
            onClick={onChoose}
            aria-current={href === current?.href ? 'page' : undefined}
            className="flex h-8 items-center gap-2.5 rounded-md px-2 font-medium text-muted hover:bg-selected aria-[current]:bg-selected aria-[current]:text-ink"
          >
            <Icon />
            <span className="grow">{label}</span>
            {href === '/changes' && <InboxCount />}
            {href === '/health' && <AlertCount />}
          </Link>
        ))}
      </nav>
      <div className="flex items-center justify-between pl-2 text-muted text-xs">
        <span aria-hidden>Theme</span>
        <ThemeSwitch />
      </div>
      <div className="mt-3 flex flex-col gap-2 border-t pt-3">
        <AccountMenu />
      </div>
    </div>
  );
}
