import type { Page, Request } from '@playwright/test';

/** Class names that each library writes into the page, and that no minifier can therefore rename. */
const MARKS = { editor: 'cm-announced', charts: 'recharts-surface' };

/** Starts to watch a page. The result sums the scripts that it has asked for since, as they were sent. */
export function watchScripts(page: Page) {
  const requests: Request[] = [];
  page.on('request', (request) => request.resourceType() === 'script' && requests.push(request));

  return async () => {
    let bytes = 0;
    let code = '';
    for (const request of requests) {
      const response = await request.response();
      if (!response?.ok()) throw new Error(`${request.url()} did not load.`);
      code += await response.text();
      bytes += (await request.sizes()).responseBodySize;
    }
    if (!code) throw new Error(`${page.url()} loaded no script.`);
    return {
      kilobytes: Math.round(bytes / 1000),
      editor: code.includes(MARKS.editor),
      charts: code.includes(MARKS.charts),
    };
  };
}
