import type { Database } from '@/db/database';
import type { Logger } from '@/lib/telemetry/logger';

export interface AccountSettings {
  /** The origin at which people reach Promptgate, where a proxy stands in front of it. */
  publicUrl: string | undefined;
  /** How many proxies stand in front, each of which adds to X-Forwarded-For. */
  trustedProxies: number;
  /** How long into an outage of the database a token that was verified before it still passes. */
  graceMs: number;
  oidc: { issuer: string; clientId: string; clientSecret: string | undefined } | undefined;
}

export interface AccountContext {
  db: Database;
  settings: AccountSettings;
  logger: Logger;
}
