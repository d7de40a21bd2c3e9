'use client';

import { PageError, type PageErrorProps } from '@/components/shell/page-error';

/** Stands in for the shell, which cannot be drawn without knowing who is signed in. */
export default function ShellError(props: PageErrorProps) {
  return (
    <main className="flex min-h-dvh flex-col">
      <PageError {...props} />
    </main>
  );
}
