import dynamic from 'next/dynamic';
import { testsTab } from '@/components/suites/tests-tab';
import { Badge } from '@/components/ui/badge';
import { Skeleton } from '@/components/ui/skeleton';
import type { Tab } from '@/components/ui/tabs';
import { CallTab } from './call-tab';
import { ContentTab } from './content-tab';
import { HistoryTab } from './history-tab';
import { TryTab } from './try-tab';
import type { PromptView } from './use-version';

const loading = () => <Skeleton className="h-32" />;
const CompareTab = dynamic(async () => (await import('./compare-tab')).CompareTab, { loading });
const HealthTab = dynamic(async () => (await import('@/components/health/health-tab')).HealthTab, {
  loading,
});

export function promptTabs(view: PromptView): Tab[] {
  const versions = <Badge>{view.prompt.versions.length}</Badge>;
  return [
    { id: 'content', label: 'Content', content: <ContentTab {...view} /> },
    testsTab(view),
    { id: 'history', label: 'History', badge: versions, content: <HistoryTab {...view} /> },
    { id: 'compare', label: 'Compare', content: <CompareTab {...view} /> },
    { id: 'health', label: 'Health', content: <HealthTab {...view.prompt} /> },
    { id: 'call', label: 'Call', content: <CallTab {...view} /> },
    { id: 'try', label: 'Try', content: <TryTab {...view} />, keepMounted: true },
  ];
}
