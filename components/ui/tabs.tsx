'use client';

import { Tabs as Primitive } from 'radix-ui';
import type { ReactNode } from 'react';
import { cn } from './cn';
import { useUrlState } from './use-url-state';

export interface Tab {
  id: string;
  label: string;
  /** A count or a mark after the label. */
  badge?: ReactNode;
  content: ReactNode;
  /** Stays mounted while another tab shows, so that typed text survives. */
  keepMounted?: boolean;
}

interface TabsProps {
  label: string;
  /** The query parameter that holds the choice. */
  parameter?: string;
  tabs: Tab[];
  className?: string;
}

export function Tabs({ label, parameter = 'tab', tabs, className }: TabsProps) {
  const [chosen, choose] = useUrlState(parameter, tabs[0]?.id);
  const current = tabs.some((tab) => tab.id === chosen) ? chosen : tabs[0]?.id;
  return (
    <Primitive.Root value={current} onValueChange={choose} className={cn('flex min-w-0 flex-col', className)}>
      <Primitive.List
        aria-label={label}
        className="flex shrink-0 flex-wrap gap-x-1 shadow-[inset_0_-1px_var(--color-line)]"
      >
        {tabs.map((tab) => (
          <Primitive.Trigger
            key={tab.id}
            value={tab.id}
            className={cn(
              'flex h-9 shrink-0 cursor-pointer items-center gap-1.5 border-transparent border-b-2 px-2.5 font-medium text-muted',
              'hover:text-ink focus-visible:-outline-offset-2 aria-selected:border-accent aria-selected:text-ink',
            )}
          >
            {tab.label}
            {tab.badge}
          </Primitive.Trigger>
        ))}
      </Primitive.List>
      {tabs.map((tab) => (
        <Primitive.Content
          key={tab.id}
          value={tab.id}
          forceMount={tab.keepMounted || undefined}
          className="flex min-w-0 flex-col gap-4 pt-4 outline-none data-[state=inactive]:hidden"
        >
          {tab.content}
        </Primitive.Content>
      ))}
    </Primitive.Root>
  );
}
