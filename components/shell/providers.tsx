'use client';

import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { ThemeProvider } from 'next-themes';
import { type ReactNode, useState } from 'react';

// By default React Query waits for the internet, but this server is often on the same computer.
const defaultOptions = { queries: { networkMode: 'always' }, mutations: { networkMode: 'always' } } as const;

export function Providers({ nonce, children }: { nonce: string | undefined; children: ReactNode }) {
  const [queryClient] = useState(() => new QueryClient({ defaultOptions }));
  return (
    <ThemeProvider attribute="class" nonce={nonce}>
      <QueryClientProvider client={queryClient}>{children}</QueryClientProvider>
    </ThemeProvider>
  );
}
