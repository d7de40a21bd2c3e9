'use client';

import type { PageErrorProps } from '@/components/shell/page-error';
import ShellError from './error';
import './globals.css';

/** Stands in for the root layout when that itself fails, so it brings its own document. */
export default function GlobalError(props: PageErrorProps) {
  return (
    <html lang="en">
      <body>
        <title>Error · Promptgate</title>
        <ShellError {...props} />
      </body>
    </html>
  );
}
