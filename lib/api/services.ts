import type { Database } from '@/db/database';
import type { Accounts } from '@/lib/auth/accounts';
import type { Engine } from '@/lib/engine/engine';
import type { Starter } from '@/lib/gate/authoring/starters';
import type { CaptureCollector } from '@/lib/health/capture/collector';
import type { Metrics } from '@/lib/health/metrics';
import type { Recorder } from '@/lib/health/recorder';
import type { LibraryWatch } from '@/lib/library/library-watch';
import type { Resolver } from '@/lib/library/resolver';
import type { Runnable } from '@/lib/library/version';
import type { Ledger } from '@/lib/providers/budgets/ledger';
import type { TierRegistry } from '@/lib/providers/registry';
import type { TestRunner } from '@/lib/suites/runs/test-runner';
import type { SummarizerSettings } from '@/lib/summarizer/application';
import type { Logger } from '@/lib/telemetry/logger';
import type { Dispatcher } from '@/lib/webhooks/dispatcher';

/** What routes and commands work with. The composition root builds it. */
export interface Services {
  version: string;
  db: Database;
  /** How long into an outage of the database what was known before it is still used. */
  graceMs: number;
  logger: Logger;
  accounts: Accounts;
  resolve: Resolver;
  libraryWatch: LibraryWatch;
  engine: Engine;
  registry: TierRegistry;
  ledger: Ledger;
  connectionPrompt: Runnable;
  testRunner: TestRunner;
  recorder: Recorder;
  /** Null in a command. */
  metrics: Metrics | null;
  dispatcher: Dispatcher;
  captures: CaptureCollector;
  starters: Starter[];
  summarizer: SummarizerSettings;
  close(): Promise<void>;
}
