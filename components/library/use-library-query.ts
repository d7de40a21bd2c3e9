import { useUrlState } from '@/components/ui/use-url-state';

type Filters = Record<'q' | 'agent' | 'owner' | 'model', string>;

/** The list's search, filters and page, which live in the URL. */
export function useLibraryQuery() {
  const [q, setQ] = useUrlState('q');
  const [agent, setAgent] = useUrlState('agent');
  const [owner, setOwner] = useUrlState('owner');
  const [model, setModel] = useUrlState('model');
  const [page, setPage] = useUrlState('page', '1');
  const setters = { q: setQ, agent: setAgent, owner: setOwner, model: setModel };
  const filters: Filters = { q, agent, owner, model };

  return {
    filters,
    isFiltered: Object.values(filters).some(Boolean),
    page: /^[1-9]\d{0,5}$/.test(page) ? Number(page) : 1,
    turnTo: (next: number) => setPage(String(next)),
    filter(name: keyof Filters, value: string) {
      setters[name](value);
      setPage('1');
    },
    clear() {
      for (const set of Object.values(setters)) set('');
      setPage('1');
    },
  };
}
