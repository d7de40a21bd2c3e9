'use client';

import { useTheme } from 'next-themes';
import { RadioGroup } from 'radix-ui';
import { useHydrated } from '@/components/ui/use-hydrated';
import { THEMES } from './themes';

export function ThemeSwitch() {
  const { theme, setTheme } = useTheme();
  const hydrated = useHydrated();
  return (
    <RadioGroup.Root
      aria-label="Theme"
      value={hydrated ? theme : null}
      onValueChange={setTheme}
      className="flex rounded-md bg-selected p-0.5"
    >
      {THEMES.map(({ value, label, icon: Icon }) => (
        <RadioGroup.Item
          key={value}
          value={value}
          aria-label={label}
          title={label}
          className="grid h-6 w-7 cursor-pointer place-items-center rounded text-muted hover:text-ink aria-checked:bg-surface aria-checked:text-ink aria-checked:shadow-xs"
        >
          <Icon className="size-3.5" />
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}
