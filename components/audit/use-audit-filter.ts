import { useUrlState } from '@/components/ui/use-url-state';

/** A day as the reader's clock has it, which is how the list is headed. */
function momentOf(day: string, time: string): string {
  const moment = new Date(`${day}T${time}`);
  return Number.isNaN(moment.getTime()) ? day : moment.toISOString();
}

/** The filters, which live in the URL, and the query that they make for the API. */
export function useAuditFilter() {
  const fields = {
    q: useUrlState('q'),
    action: useUrlState('action'),
    actor: useUrlState('actor'),
    subject: useUrlState('subject'),
    since: useUrlState('since'),
    until: useUrlState('until'),
  };
  const query = Object.fromEntries(Object.entries(fields).map(([name, [value]]) => [name, value]));
  return {
    fields,
    query: {
      ...query,
      since: momentOf(fields.since[0], '00:00:00.000'),
      until: momentOf(fields.until[0], '23:59:59.999'),
    },
    isFiltered: Object.values(query).some(Boolean),
    clear() {
      for (const [, set] of Object.values(fields)) set('');
    },
  };
}
