import { openDatabase } from '@/db/open';
import type { Services } from '@/lib/api/services';
import { createAccounts } from '@/lib/auth/accounts';
import { Engine } from '@/lib/engine/engine';
import { readInstructions } from '@/lib/engine/instructions';
import { readConnectionPrompt } from '@/lib/engine/test-connection';
import { readStarters } from '@/lib/gate/authoring/starters';
import { loadBuiltIns } from '@/lib/gate/load-built-ins';
import { CaptureCollector } from '@/lib/health/capture/collector';
import { Recorder } from '@/lib/health/recorder';
import { LibraryWatch } from '@/lib/library/library-watch';
import { createResolver } from '@/lib/library/resolver';
import { Ledger } from '@/lib/providers/budgets/ledger';
import { CallLog } from '@/lib/providers/call-log';
import { loadTiers } from '@/lib/providers/load-tiers';
import { TierRegistry } from '@/lib/providers/registry';
import { readGraderPrompt } from '@/lib/suites/rubric-grader';
import { TestRunner } from '@/lib/suites/runs/test-runner';
import { createSummarizer } from '@/lib/summarizer/application';
import type { Logger } from '@/lib/telemetry/logger';
import { Dispatcher } from '@/lib/webhooks/dispatcher';
import { builtInPrompts } from './built-in-prompts';
import { PACKAGE_VERSION, packageFile } from './package-files';
import type { Settings } from './settings';

/** The composition root: the server, the commands and the tests all get their services here. */
export async function createServices(
  settings: Settings,
  logger: Logger,
  { forCommand = false } = {},
): Promise<Services> {
  const tiers = loadTiers(settings.providers, settings.environ);
  const { graceMs, timeoutMs } = settings;
  const db = await openDatabase(settings.database, (state, cause) =>
    logger[state === 'away' ? 'error' : 'info']({ cause }, `the database is ${state}`),
  );
  await loadBuiltIns(db, builtInPrompts());

  const libraryWatch = new LibraryWatch(db);
  const recorder = new Recorder({ db, tiers, logger });
  const captures = new CaptureCollector({ db, logger });
  const metrics = forCommand ? null : (await import('@/lib/health/metrics')).createMetrics(db);
  const dispatcher = new Dispatcher({
    db,
    logger,
    networks: settings.webhookNetworks,
    version: PACKAGE_VERSION,
  });
  const registry = new TierRegistry(tiers);
  const ledger = new Ledger({ db, logger, timeoutMs, graceMs });
  const engine = new Engine({
    registry,
    callLog: new CallLog(db),
    ledger,
    instructions: readInstructions(packageFile('prompts', '_engine', 'instructions.yaml')),
    applications: [createSummarizer(settings.summarizer)],
    timeoutMs,
    logger,
    observe(observation) {
      const record = recorder.record(observation);
      metrics?.count(record);
      captures.observe(observation);
    },
  });

  const graderPrompt = readGraderPrompt(packageFile('prompts', '_engine', 'rubric.yaml'));
  const testRunner = new TestRunner({
    db,
    engine,
    graderPrompt,
    concurrency: settings.testConcurrency,
    logger,
  });
  let starters: Services['starters'] | undefined;

  return {
    version: PACKAGE_VERSION,
    db,
    graceMs,
    logger,
    accounts: createAccounts(db, settings.accounts, logger),
    resolve: createResolver(db, graceMs),
    libraryWatch,
    engine,
    registry,
    ledger,
    connectionPrompt: readConnectionPrompt(packageFile('prompts', '_engine', 'connection.yaml')),
    testRunner,
    recorder,
    captures,
    metrics,
    dispatcher,
    // On first use, since only the editor asks for them.
    get starters() {
      starters ??= readStarters(packageFile('prompts', '_starters'));
      return starters;
    },
    summarizer: settings.summarizer,
    async close() {
      libraryWatch.end();
      await dispatcher.stop();
      await testRunner.stop();
      await recorder.flush();
      await captures.flush();
      await ledger.flush();
      await db.close();
    },
  };
}
