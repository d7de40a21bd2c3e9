'use client';

import { keepPreviousData } from '@tanstack/react-query';
import dynamic from 'next/dynamic';
import { Loaded } from '@/components/api/loaded';
import { Skeleton } from '@/components/ui/skeleton';
import { useTabOpened } from '@/components/ui/use-tab-opened';
import { homeOf } from './resolution-words';
import { type PromptView, useVersion } from './use-version';

const TryVersion = dynamic(async () => (await import('@/components/playground/try-version')).TryVersion, {
  loading: () => <Skeleton className="h-32" />,
});

function Trial({ prompt, version: wanted }: PromptView) {
  // The form stays while another version loads, so that one input can be tried on both.
  const query = useVersion(prompt, wanted, { placeholderData: keepPreviousData });
  return (
    <Loaded query={query}>
      {({ agent, variant, version, inputs }) => (
        <TryVersion
          reference={{ agent, variant, version, environment: homeOf(prompt, version) ?? 'dev' }}
          inputs={inputs}
        />
      )}
    </Loaded>
  );
}

/** Loads nothing until it is first opened, and from then on keeps what was typed. */
export function TryTab(view: PromptView) {
  return useTabOpened('try') && <Trial {...view} />;
}
