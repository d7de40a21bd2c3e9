'use client';

import { ENVIRONMENT_OPTIONS } from '@/components/library/environment-options';
import { Select } from '@/components/ui/controls';
import { useUrlChoice } from '@/components/ui/use-url-choice';

const RANGES = {
  '1h': 'Last hour',
  '24h': 'Last 24 hours',
  '7d': 'Last 7 days',
  '30d': 'Last 30 days',
  '1y': 'Last year',
};
const TRAFFIC = { production: 'Applications', test: 'Tests', playground: 'Playground' };

export function useFilters() {
  const range = useUrlChoice('range', RANGES, '24h');
  const traffic = useUrlChoice('traffic', TRAFFIC, 'production');
  const environment = useUrlChoice('environment', { '': 'All environments', ...ENVIRONMENT_OPTIONS }, '');
  const hasEnvironment = traffic.value === 'production';
  return {
    controls: { range, traffic, environment: hasEnvironment ? environment : undefined },
    /** As query parameters, which the API and the pages name alike. */
    filters: {
      range: range.value,
      traffic: traffic.value,
      environment: hasEnvironment ? environment.value : '',
    },
  };
}

export function Filters() {
  const { range, traffic, environment } = useFilters().controls;
  return (
    <div className="flex flex-wrap gap-2 max-sm:*:grow">
      <Select aria-label="Range" {...range} />
      <Select aria-label="Traffic" {...traffic} />
      {environment && <Select aria-label="Environment" {...environment} />}
    </div>
  );
}
