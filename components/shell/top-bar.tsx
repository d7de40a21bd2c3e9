'use client';

import { Menu, Search } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { Button } from '@/components/ui/button';
import { Shortcut } from '@/components/ui/shortcut';
import { useShortcut } from '@/components/ui/use-shortcut';
import { Breadcrumbs } from './breadcrumbs';

const CommandPalette = lazy(async () => ({ default: (await import('./command-palette')).CommandPalette }));
const Drawer = lazy(async () => ({ default: (await import('./drawer')).Drawer }));

export function TopBar() {
  const [open, setOpen] = useState<'palette' | 'drawer' | null>(null);
  const close = () => setOpen(null);
  useShortcut('k', () => setOpen(open === 'palette' ? null : 'palette'));

  return (
    <header className="sticky top-0 z-10 flex h-12 shrink-0 items-center gap-2 border-b bg-page px-2 md:pr-4 md:pl-6">
      <Button
        variant="ghost"
        size="icon"
        aria-label="Open navigation"
        aria-haspopup="dialog"
        className="md:hidden"
        onClick={() => setOpen('drawer')}
      >
        <Menu />
      </Button>
      <Breadcrumbs />
      <Button
        variant="ghost"
        aria-haspopup="dialog"
        aria-keyshortcuts="Control+K Meta+K"
        className="px-2 font-normal"
        onClick={() => setOpen('palette')}
      >
        <Search />
        <span className="max-sm:sr-only">Commands</span>
        <Shortcut keyLabel="K" className="ml-1 rounded border px-1" />
      </Button>
      <Suspense>
        {open === 'palette' && <CommandPalette onClose={close} />}
        {open === 'drawer' && <Drawer onClose={close} />}
      </Suspense>
    </header>
  );
}
