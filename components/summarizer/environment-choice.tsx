'use client';

import { useId } from 'react';
import { useUser } from '@/components/account/use-user';
import { Select } from '@/components/ui/controls';
import { useUrlState } from '@/components/ui/use-url-state';
import { ENVIRONMENTS, type Environment } from '@/lib/library/environments';

const useChoice = () => useUrlState('environment', 'prod');

/** Whose latest prompt summarizes. A visitor gets prod's, whatever a link says. */
export function useEnvironment(): Environment {
  const user = useUser();
  const [chosen] = useChoice();
  return (user && ENVIRONMENTS.find((name) => name === chosen)) ?? 'prod';
}

export function EnvironmentChoice() {
  const id = useId();
  const environment = useEnvironment();
  const [, choose] = useChoice();
  if (!useUser()) return null;
  return (
    <>
      <label htmlFor={id} className="text-muted">
        Environment
      </label>
      <Select
        id={id}
        options={{ dev: 'dev', staging: 'staging', prod: 'prod' }}
        value={environment}
        onValueChange={choose}
      />
    </>
  );
}
