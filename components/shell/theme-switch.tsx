'use client';

import { useTheme } from 'next-themes';
import { useId } from 'react';
import { useHydrated } from '@/components/ui/use-hydrated';
import { THEMES } from './themes';

export function ThemeSwitch() {
  const { theme, setTheme } = useTheme();
  const hydrated = useHydrated();
  // The sidebar and the drawer each have a switch.
  const name = useId();
  return (
    <div role="radiogroup" aria-label="Theme" className="flex rounded-md bg-selected p-0.5">
      {THEMES.map(({ value, label, icon: Icon }) => (
        <span
          key={value}
          className="grid place-items-center text-muted *:col-start-1 *:row-start-1 hover:text-ink has-checked:text-ink"
        >
          <input
            type="radio"
            name={name}
            aria-label={label}
            title={label}
            checked={hydrated && theme === value}
            onChange={() => setTheme(value)}
            className="h-6 w-7 cursor-pointer appearance-none rounded checked:bg-surface checked:shadow-xs"
          />
          <Icon className="pointer-events-none size-3.5" />
        </span>
      ))}
    </div>
  );
}
