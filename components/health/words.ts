import type { Status } from '@/lib/engine/envelope';
import type { Rejection } from '@/lib/engine/observation';

/** Stands where there was nothing to measure, which is not the same as zero. */
export const NO_FIGURE = '–';

export const STATUS_NAMES: Record<Status, string> = {
  ok: 'OK',
  invalid_output: 'Invalid output',
  timeout: 'Timeout',
  rate_limit: 'Rate limit',
  auth_error: 'Credential or credit',
  unknown: 'Unknown error',
  validation_error: 'Invalid input',
  blocked: 'Declined',
};

export const LEVEL_NAMES: Record<Rejection['level'], string> = {
  syntax: 'Syntax: could not be parsed',
  schema: 'Schema: the wrong shape',
  meaning: 'Meaning: failed a check',
  truncated: 'Truncated at the token limit',
};

export const fieldName = (path: string) => path || '(whole output)';
