import type { Metadata } from 'next';
import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { RootContexts } from '@/components/shell/root-contexts';
import './globals.css';

export const metadata: Metadata = {
  title: { default: 'Promptgate', template: '%s · Promptgate' },
  description: 'A self-hosted prompt library with a gate in front of production.',
};

export default async function RootLayout({ children }: { children: ReactNode }) {
  const nonce = (await headers()).get('x-nonce') ?? undefined;
  return (
    // The theme script sets a class on <html> before React hydrates.
    <html lang="en" suppressHydrationWarning>
      <body>
        <RootContexts nonce={nonce}>{children}</RootContexts>
      </body>
    </html>
  );
}
