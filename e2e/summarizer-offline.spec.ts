import { watchScripts } from '@/bench/support/loaded-scripts';
import { ARTICLE } from './support/articles';
import { expectAccessible, readClipboard } from './support/checks';
import { expect, test } from './support/fixtures';
import { summarizerPage } from './support/summarizer-page';

test('summarizes with no key', async ({ page }) => {
  const scripts = watchScripts(page);
  const summarizer = summarizerPage(page);
  await summarizer.open();

  await test.step('summarizes the sample by keyboard with no key, and stores nothing', async () => {
    await summarizer.button('Use a sample article').press('Enter');
    await expect(summarizer.article).toBeFocused();
    await page.keyboard.press('ControlOrMeta+Enter');

    await expect(summarizer.keyPoints.nth(4)).toBeVisible();
    await expect(summarizer.result).toBeFocused();
    await expect(summarizer.result).toContainText('Offline engine');
    await expect(summarizer.result).toContainText('set ANTHROPIC_API_KEY');
    await expect(summarizer.result).toContainText(/summarizer\/prod\/article\/\d+\.\d+\.\d+/);
    expect(await page.evaluate(() => localStorage.length + sessionStorage.length)).toBe(0);

    await summarizer.button('Options').click();
    await expect(page.getByLabel('Audience')).toHaveAccessibleDescription(/ignores/);
    await expect(page.getByLabel('Engine')).toHaveCount(0);
    await expectAccessible(page);
  });

  await test.step('says when the article has changed since its summary', async () => {
    await summarizer.button('Edit').click();
    await expect(summarizer.article).toBeFocused();
    await expect(summarizer.result).not.toContainText('The article has changed');

    await summarizer.article.press('x');
    await expect(summarizer.result).toContainText('The article has changed');
  });

  await test.step('copies as JSON and as Markdown, also on a plain-http host', async () => {
    await page.getByLabel('Title').fill('<b>Ferries</b> [new]');
    await summarizer.summarize(ARTICLE);
    await expect(summarizer.result).toContainText('<b>Ferries</b> [new]');

    await summarizer.button('Copy as JSON').click();
    await expect(summarizer.result).toContainText('Copied');
    const summary = JSON.parse(await readClipboard(page));
    expect(summary.title).toBe('<b>Ferries</b> [new]');
    await expect(summarizer.keyPoints).toHaveText(summary.summary_bullets);

    await page.evaluate(() => delete Navigator.prototype.clipboard);
    await summarizer.button('Copy as Markdown').click();
    await expect(summarizer.button('Copy as Markdown')).toBeFocused();
    expect(await readClipboard(page)).toContain('# \\<b\\>Ferries\\</b\\> \\[new\\]\n\n## Key points\n\n- ');
  });

  await test.step('all of that took no editor and no chart code', async () => {
    expect(await scripts()).toMatchObject({ editor: false, charts: false });
  });
});
