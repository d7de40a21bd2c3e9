import type { JsonObject } from '@/lib/contracts/json-schema';
import type { Problem } from '@/lib/errors/app-error';
import type { Environment } from '@/lib/library/environments';
import type { Runnable } from '@/lib/library/version';
import type { Envelope } from './envelope';

export const FAILED_LEVELS = ['syntax', 'schema', 'meaning', 'truncated'] as const;

/** An application's request, in the environment that it asked for; or one of our own, which is kept apart. */
export type Origin = Environment | 'test' | 'playground';

/** An output that broke the contract. */
export interface Rejection {
  level: (typeof FAILED_LEVELS)[number];
  problems: Problem[];
  raw: string;
}

/** A finished request, content and all. Whoever stores anything from it must leave the content out. */
export interface Observation {
  kind: 'run' | 'validate';
  origin: Origin;
  prompt: Runnable;
  input: JsonObject | undefined;
  envelope: Envelope;
  rejections: Rejection[];
}
