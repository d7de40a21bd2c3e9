import type { ReactNode } from 'react';

/** What a tab is for, beside its one main action. */
export function Toolbar({ text, children }: { text: string; children: ReactNode }) {
  return (
    <div className="flex items-center justify-between gap-4">
      <p className="text-muted">{text}</p>
      {children}
    </div>
  );
}
