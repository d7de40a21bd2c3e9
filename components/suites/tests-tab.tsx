'use client';

import dynamic from 'next/dynamic';
import { Skeleton } from '@/components/ui/skeleton';
import type { Tab } from '@/components/ui/tabs';
import { useTabOpened } from '@/components/ui/use-tab-opened';
import type { PromptTestsProps } from './prompt-tests';

const PromptTests = dynamic(async () => (await import('./prompt-tests')).PromptTests, {
  loading: () => <Skeleton className="h-32" />,
});

/** A suite can be megabytes, so it is read only once the tab is opened. Edits then outlast a change of tab. */
function OnceOpened(props: PromptTestsProps) {
  return useTabOpened('tests') && <PromptTests {...props} />;
}

export function testsTab(props: PromptTestsProps): Tab {
  return { id: 'tests', label: 'Tests', content: <OnceOpened {...props} />, keepMounted: true };
}
