import { Command } from 'cmdk';
import { FileText, type LucideIcon, Plus, Search } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useTheme } from 'next-themes';
import { useState } from 'react';
import { useHasRole } from '@/components/account/use-role';
import { useUser } from '@/components/account/use-user';
import { requestCommands } from '@/components/health/request/request-commands';
import { Dialog } from '@/components/ui/dialog';
import { confirmLeaving } from '@/components/ui/leave-guard';
import { destinationsFor } from './navigation';
import { THEMES } from './themes';
import { usePromptSearch } from './use-prompt-search';

type Groups = Record<string, { label: string; icon: LucideIcon; run: () => void }[]>;

const CREATIONS = [
  { label: 'New prompt', href: '/changes/new', icon: Plus },
  { label: 'New schema', href: '/schemas/new', icon: Plus },
];

export function CommandPalette({ onClose }: { onClose: () => void }) {
  const router = useRouter();
  const { setTheme } = useTheme();

  const user = useUser();
  const mayWrite = useHasRole('author');
  const [text, setText] = useState('');
  const [chosen, setChosen] = useState('');
  const { names, searching } = usePromptSearch(text);

  const goTo = (href: string) => () => confirmLeaving(href) && router.push(href);
  const matches = ({ label }: { label: string }) => label.toLowerCase().includes(text.trim().toLowerCase());
  const groups: Groups = {
    'Go to': destinationsFor(user)
      .filter(matches)
      .map((page) => ({ ...page, run: goTo(page.href) })),
    Create: (mayWrite ? CREATIONS : []).filter(matches).map((page) => ({ ...page, run: goTo(page.href) })),
    Appearance: THEMES.filter(matches).map((theme) => ({ ...theme, run: () => setTheme(theme.value) })),
    Requests: (user ? requestCommands(text) : []).map(({ label, href }) => ({
      label,
      icon: Search,
      run: goTo(href),
    })),
    Prompts: names.map((name) => ({ label: name, icon: FileText, run: goTo(`/library/${name}`) })),
  };
  // Prompts arrive late, so the choice falls back to the first line and Enter always has a target.
  const labels = Object.values(groups).flatMap((commands) => commands.map(({ label }) => label));
  const selected = labels.includes(chosen) ? chosen : (labels[0] ?? '');

  return (
    <Dialog title="Commands" hideTitle onClose={onClose}>
      {/* The Vim bindings would take Ctrl-K, which closes the palette. */}
      <Command
        label="Search commands"
        loop
        vimBindings={false}
        shouldFilter={false}
        value={selected}
        onValueChange={setChosen}
        className="flex min-h-0 flex-col"
      >
        <div className="flex items-center gap-2.5 border-b pr-12 pl-4">
          <Search className="text-muted" />
          <Command.Input
            value={text}
            onValueChange={setText}
            placeholder={user ? 'Prompt, page, command or request id' : 'Type a page or a command'}
            className="h-12 min-w-0 flex-1 pointer-coarse:text-[1rem] text-base outline-none placeholder:text-muted"
          />
        </div>
        <Command.List className="overflow-y-auto p-1.5">
          <Command.Empty className="py-8 text-center text-muted">
            {searching ? 'Searching…' : 'Nothing matches.'}
          </Command.Empty>
          {Object.entries(groups)
            .filter(([, commands]) => commands.length > 0)
            .map(([heading, commands]) => (
              <Command.Group
                key={heading}
                heading={<span className="block px-2.5 pt-2 pb-1 text-muted text-xs">{heading}</span>}
              >
                {commands.map(({ label, icon: Icon, run }) => (
                  <Command.Item
                    key={label}
                    value={label}
                    onSelect={() => {
                      onClose();
                      run();
                    }}
                    className="flex h-9 cursor-pointer items-center gap-2.5 rounded-md px-2.5 aria-selected:bg-selected"
                  >
                    <Icon className="text-muted" />
                    <span className="truncate">{label}</span>
                  </Command.Item>
                ))}
              </Command.Group>
            ))}
        </Command.List>
      </Command>
    </Dialog>
  );
}
