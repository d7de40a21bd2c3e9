import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';

const DISABLED_FEATURES = [
  // A full Chromium renders its address bar in an extra process for each test.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // The flag replaces Playwright's own list, so the entries that keep a run quiet and steady are repeated.
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
];

export default defineConfig({
  testDir: 'e2e',
  // A test spends much of its time waiting for the page, so even two cores take two workers.
  workers: Math.max(2, Math.floor(availableParallelism() / 2)),
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 60_000,
  expect: { timeout: 15_000 },
  use: {
    viewport: { width: 1280, height: 800 },
    contextOptions: { reducedMotion: 'reduce' },
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: process.env.PROMPTGATE_CHROMIUM || undefined,
      args: [
        `--disable-features=${DISABLED_FEATURES.join(',')}`,
        '--disable-gpu',
        '--disable-software-rasterizer',
        // Nothing in a test run may leave the computer, the browser's own housekeeping included.
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-domain-reliability',
        '--disable-sync',
        '--no-pings',
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ],
    },
  },
});
