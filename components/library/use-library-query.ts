import { usePage } from '@/components/ui/pager';
import { useUrlState } from '@/components/ui/use-url-state';

type Filters = Record<'q' | 'agent' | 'owner' | 'model', string>;

/** The list's search, filters and page, which live in the URL. */
export function useLibraryQuery() {
  const [q, setQ] = useUrlState('q');
  const [agent, setAgent] = useUrlState('agent');
  const [owner, setOwner] = useUrlState('owner');
  const [model, setModel] = useUrlState('model');
  const [page, turnTo] = usePage();
  const setters = { q: setQ, agent: setAgent, owner: setOwner, model: setModel };
  const filters: Filters = { q, agent, owner, model };

  return {
    filters,
    isFiltered: Object.values(filters).some(Boolean),
    page,
    turnTo,
    filter(name: keyof Filters, value: string) {
      setters[name](value);
      turnTo(1);
    },
    clear() {
      for (const set of Object.values(setters)) set('');
      turnTo(1);
    },
  };
}
