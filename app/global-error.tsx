'use client';

import { PageError, type PageErrorProps } from '@/components/shell/page-error';
import './globals.css';

/** Stands in for the root layout when a layout itself fails, so it brings its own document. */
export default function GlobalError(props: PageErrorProps) {
  return (
    <html lang="en">
      <body>
        <title>Error · Promptgate</title>
        <main className="flex min-h-dvh flex-col">
          <PageError {...props} />
        </main>
      </body>
    </html>
  );
}
