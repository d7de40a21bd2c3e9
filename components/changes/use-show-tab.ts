import { useUrlState } from '@/components/ui/use-url-state';

/** Turns to one of the page's tabs from outside their list. */
export function useShowTab(): (tab: 'overview' | 'tests' | 'suite') => void {
  const [, setTab] = useUrlState('tab', 'overview');
  return (tab) => {
    setTab(tab);
    document.querySelector('[role=tablist]')?.scrollIntoView({ block: 'center' });
  };
}
