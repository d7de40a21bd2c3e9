import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const POSTGRES_ONLY = [
  'db/postgres/**/*.test.ts',
  'db/copy-to-postgres.test.ts',
  'testing/replicas/*.test.ts',
];

/** The suites of storage, the gate and the API, and of whatever else has queries of its own. */
const ON_BOTH = [
  'db/{*,fixtures/*}.test.ts',
  'lib/api/{access,audited-writes,routes/*}.test.ts',
  'lib/audit/verify-chain.test.ts',
  'lib/auth/*.test.ts',
  'lib/gate/{*,changes/*,releases/*,reviews/*}.test.ts',
  'lib/health/{*,alerts/*,capture/*}.test.ts',
  'lib/langfuse/{import/import-export,serve/clients}.test.ts',
  'lib/providers/{call-log,budgets/budgets}.test.ts',
  'lib/suites/runs/*.test.ts',
  'lib/webhooks/{dispatcher,events,save-webhook}.test.ts',
];

export default defineConfig({
  resolve: { alias: { '@': fileURLToPath(new URL('.', import.meta.url)) } },
  test: {
    setupFiles: ['testing/setup.ts'],
    // Each test builds its own services, so files can share a worker's modules rather than load them again.
    isolate: false,
    maxWorkers: '100%',
    restoreMocks: true,
    unstubEnvs: true,
    unstubGlobals: true,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'sqlite',
          include: ['{lib,db,components,scripts,testing,examples}/**/*.test.ts'],
          exclude: ['**/node_modules/**', ...POSTGRES_ONLY],
        },
      },
      {
        extends: true,
        test: {
          name: 'postgres',
          include: [...ON_BOTH, ...POSTGRES_ONLY],
          globalSetup: ['testing/postgres/global-setup.ts'],
        },
      },
    ],
  },
});
