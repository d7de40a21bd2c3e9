'use client';

import NextLink from 'next/link';
import type { ComponentProps } from 'react';
import { confirmLeaving } from './leave-guard';

type LinkProps = Omit<ComponentProps<typeof NextLink>, 'href' | 'onNavigate'> & { href: string };

/** Use this for every link within the app: it asks before typed text is lost. */
export function Link(props: LinkProps) {
  return (
    <NextLink
      // Every page is rendered for its request, so a prefetch would be work thrown away.
      prefetch={false}
      onNavigate={(event) => {
        if (!confirmLeaving(props.href)) event.preventDefault();
      }}
      {...props}
    />
  );
}
