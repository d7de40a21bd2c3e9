import type { ReactNode } from 'react';
import { SessionProvider } from '@/components/account/session-provider';
import { readSession } from '@/components/api/server';
import { StaleNotice } from '@/components/api/stale-notice';
import { Sidebar } from './sidebar';
import { TopBar } from './top-bar';

const MAIN_ID = 'main';

export async function Shell({ children }: { children: ReactNode }) {
  return (
    <SessionProvider initial={await readSession()}>
      <div className="flex min-h-dvh">
        <a
          href={`#${MAIN_ID}`}
          className="fixed top-2 left-2 z-50 not-focus:-translate-y-16 rounded-md bg-accent-solid px-3 py-1.5 font-medium text-on-accent"
        >
          Skip to content
        </a>
        <aside className="sticky top-0 h-dvh w-52 shrink-0 border-r bg-canvas max-md:hidden">
          <Sidebar />
        </aside>
        <div className="flex min-w-0 flex-1 flex-col">
          <TopBar />
          <main
            id={MAIN_ID}
            tabIndex={-1}
            className="mx-auto flex w-full max-w-384 flex-1 scroll-mt-12 flex-col p-4 outline-none md:px-6 md:py-5"
          >
            <StaleNotice />
            {children}
          </main>
        </div>
      </div>
    </SessionProvider>
  );
}
