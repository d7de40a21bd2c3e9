import type { ReactNode } from 'react';
import { Logo } from '@/components/shell/logo';
import { Link } from '@/components/ui/link';

/** The pages on the way in, which stand outside the shell. */
export default function DoorLayout({ children }: { children: ReactNode }) {
  return (
    <main className="flex min-h-dvh flex-col items-center gap-6 bg-canvas px-4 pt-[12dvh] pb-8">
      <Link href="/" className="flex items-center gap-2 rounded-sm font-semibold text-base tracking-tight">
        <Logo />
        Promptgate
      </Link>
      <div className="w-full max-w-sm rounded-xl border bg-surface p-6 shadow-xs">{children}</div>
    </main>
  );
}
