'use client';

import { useId } from 'react';
import { useUser } from '@/components/account/use-user';
import { ENVIRONMENT_OPTIONS } from '@/components/library/environment-options';
import { Select } from '@/components/ui/controls';
import { useUrlChoice } from '@/components/ui/use-url-choice';
import type { Environment } from '@/lib/library/environments';

const useChosenEnvironment = () => useUrlChoice('environment', ENVIRONMENT_OPTIONS, 'prod');

/** Whose latest prompt summarizes. A visitor gets prod's, whatever a link says. */
export function useEnvironment(): Environment {
  const { value } = useChosenEnvironment();
  return useUser() ? value : 'prod';
}

export function EnvironmentChoice() {
  const id = useId();
  const choice = useChosenEnvironment();
  if (!useUser()) return null;
  return (
    <>
      <label htmlFor={id} className="text-muted">
        Environment
      </label>
      <Select id={id} {...choice} />
    </>
  );
}
