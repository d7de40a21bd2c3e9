import { Command } from 'cmdk';
import { type LucideIcon, Search } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useTheme } from 'next-themes';
import { Dialog } from '@/components/ui/dialog';
import { confirmLeaving } from '@/components/ui/leave-guard';
import { NAVIGATION } from './navigation';
import { THEMES } from './themes';

type Groups = Record<string, { label: string; icon: LucideIcon; run: () => void }[]>;

export function CommandPalette({ onClose }: { onClose: () => void }) {
  const router = useRouter();
  const { setTheme } = useTheme();

  const groups: Groups = {
    'Go to': NAVIGATION.map((page) => ({
      ...page,
      run: () => confirmLeaving(page.href) && router.push(page.href),
    })),
    Appearance: THEMES.map((theme) => ({ ...theme, run: () => setTheme(theme.value) })),
  };

  return (
    <Dialog title="Commands" hideTitle onClose={onClose}>
      {/* The Vim bindings would take Ctrl-K, which closes the palette. */}
      <Command label="Search commands" loop vimBindings={false} className="flex min-h-0 flex-col">
        <div className="flex items-center gap-2.5 border-b pr-12 pl-4">
          <Search className="text-muted" />
          <Command.Input
            placeholder="Type a page or a command"
            className="h-12 min-w-0 flex-1 pointer-coarse:text-[1rem] text-base outline-none placeholder:text-muted"
          />
        </div>
        <Command.List className="overflow-y-auto p-1.5">
          <Command.Empty className="py-8 text-center text-muted">No command matches.</Command.Empty>
          {Object.entries(groups).map(([heading, commands]) => (
            <Command.Group
              key={heading}
              heading={<span className="block px-2.5 pt-2 pb-1 text-muted text-xs">{heading}</span>}
            >
              {commands.map(({ label, icon: Icon, run }) => (
                <Command.Item
                  key={label}
                  onSelect={() => {
                    onClose();
                    run();
                  }}
                  className="flex h-9 cursor-pointer items-center gap-2.5 rounded-md px-2.5 aria-selected:bg-selected"
                >
                  <Icon className="text-muted" />
                  {label}
                </Command.Item>
              ))}
            </Command.Group>
          ))}
        </Command.List>
      </Command>
    </Dialog>
  );
}
