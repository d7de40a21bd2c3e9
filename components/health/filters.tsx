'use client';

import { Select } from '@/components/ui/controls';
import { useUrlState } from '@/components/ui/use-url-state';

const CHOICES = {
  range: {
    '1h': 'Last hour',
    '24h': 'Last 24 hours',
    '7d': 'Last 7 days',
    '30d': 'Last 30 days',
    '1y': 'Last year',
  },
  traffic: { production: 'Applications', test: 'Tests', playground: 'Playground' },
  environment: { '': 'All environments', prod: 'prod', staging: 'staging', dev: 'dev' },
};

type Choices = typeof CHOICES;

/** A value that is not on offer, as in a mistyped link, counts as the default. */
function useChoice<Name extends keyof Choices>(name: Name, fallback: keyof Choices[Name] & string) {
  const [wanted, onValueChange] = useUrlState(name, fallback);
  const value = Object.hasOwn(CHOICES[name], wanted) ? (wanted as typeof fallback) : fallback;
  return { value, options: CHOICES[name], onValueChange };
}

export function useFilters() {
  const range = useChoice('range', '24h');
  const traffic = useChoice('traffic', 'production');
  const environment = useChoice('environment', '');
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
