import type { Environment } from '@/lib/library/environments';

export const ENVIRONMENT_OPTIONS: Record<Environment, string> = {
  dev: 'dev',
  staging: 'staging',
  prod: 'prod',
};
