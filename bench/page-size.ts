// The compressed JavaScript that a browser with an empty cache downloads for each page of the demo.
import { type Browser, chromium } from '@playwright/test';
import { watchScripts } from './support/loaded-scripts';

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

/** `cookie` is an admin's session, as `name=value`, on a server that `seedDemo` has filled. */
export async function measurePages(
  baseUrl: string,
  cookie: string,
): Promise<{ page: string; kilobytes: number; editor: boolean; charts: boolean }[]> {
  const browser = await chromium.launch({ executablePath: process.env.PROMPTGATE_CHROMIUM || undefined });
  try {
    const sizes = [{ page: 'Sign-in', ...(await visit(browser, `${baseUrl}/sign-in`)) }];
    for (const [page, path] of Object.entries(MEMBER_PAGES)) {
      sizes.push({ page, ...(await visit(browser, baseUrl + path, cookie)) });
    }
    return sizes;
  } finally {
    await browser.close();
  }
}
