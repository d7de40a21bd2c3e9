// The compressed JavaScript that a browser with an empty cache downloads for each page of the demo.
import { type Browser, chromium } from '@playwright/test';
import { seedDemo } from '@/scripts/demo/seed';
import { ensurePlaywrightBrowser, ensureSystemBrowser } from '@/scripts/setup/browser';
import type { Bench } from './support/bench';
import { install } from './support/installation';
import { watchScripts } from './support/loaded-scripts';
import { signIn } from './support/sign-in';
import { figure } from './support/timing';

/** Change 7 and its test run are the demo's draft that fails a case. Its only traffic is that of tests. */
const MEMBER_PAGES = {
  Summarizer: '/',
  Library: '/library',
  Prompt: '/library/support/classify-ticket',
  'Langfuse import': '/library/import',
  Changes: '/changes',
  'New prompt': '/changes/new',
  Change: '/changes/7',
  Editor: '/changes/7/edit',
  'Test run': '/test-runs/7',
  Board: '/board',
  Health: '/health?traffic=test',
  Schemas: '/schemas',
  Schema: '/schemas/summary.v1',
  'New schema': '/schemas/new',
  Providers: '/providers',
  Policies: '/policies',
  Audit: '/audit',
  Settings: '/settings',
};

async function visit(browser: Browser, url: string, cookie?: string) {
  const page = await browser.newPage(cookie ? { extraHTTPHeaders: { cookie } } : {});
  const scripts = watchScripts(page);
  const refused: string[] = [];
  page.on(
    'response',
    (response) => response.ok() || refused.push(`${response.url()} answered ${response.status()}`),
  );
  // Until the network rests, since a page fetches some of its code only once its data has come.
  await page.goto(url, { waitUntil: 'networkidle' });
  if (refused.length > 0)
    throw new Error(`${refused[0]}. The pages need the demo's data and an admin's cookie.`);
  const loaded = await scripts();
  await page.close();
  return loaded;
}

export default async function pageSize(bench: Bench): Promise<void> {
  const server = await (
    await install(bench, {}, (_db, services) => seedDemo(services, 'http://127.0.0.1'))
  ).serve();
  const cookie = await signIn(server);
  const browser = await chromium.launch({
    executablePath: (await ensureSystemBrowser()) ?? (await ensurePlaywrightBrowser()),
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  bench.atEnd(() => browser.close());

  for (const [what, path] of Object.entries({ 'Sign-in': '/sign-in', ...MEMBER_PAGES })) {
    const { kilobytes, editor, charts } = await visit(
      browser,
      server.url + path,
      what in MEMBER_PAGES ? cookie : undefined,
    );
    bench.report({
      what,
      ours: [figure(kilobytes, 'kB'), editor && 'with the editor', charts && 'with charts']
        .filter(Boolean)
        .join(', '),
      target: path === '/' ? ['no editor or chart code', !editor && !charts] : undefined,
    });
  }
}
