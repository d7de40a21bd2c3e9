import { ARTICLE } from './support/articles';
import { expectAccessible } from './support/checks';
import { expect, test } from './support/fixtures';

test('takes care of the text in the box', async ({ page, summarizer, allowConsoleError }) => {
  await test.step('counts against the limits, and says why it cannot summarize', async () => {
    const submit = summarizer.button('Summarize');
    await expect(submit).toBeDisabled();
    await expectAccessible(page);

    await summarizer.article.fill('  Only three words\n');
    await expect(summarizer.article).toHaveAccessibleDescription(/^3 words · 16 \/ 30,000 characters/);
    await submit.focus();
    await expect(page.getByRole('tooltip')).toHaveText('Add at least 47 more words.');

    await summarizer.article.fill('word '.repeat(6001));
    await expect(submit).toHaveAccessibleDescription('Remove 4 characters.');

    await summarizer.article.fill(ARTICLE);
    await expect(submit).toBeEnabled();
    await summarizer.article.clear();
  });

  await test.step('asks before typed text is lost', async () => {
    allowConsoleError(/status of 404/);
    const asked = [];
    page.on('dialog', (dialog) => dialog.dismiss().then(() => asked.push(dialog.type())));
    await page.goto('/elsewhere');
    await page.getByRole('link', { name: 'Go to the summarizer' }).click();
    await summarizer.article.fill(ARTICLE);

    await summarizer.button('Clear').click();
    await expect.poll(() => asked).toEqual(['confirm']);
    await page.evaluate(() => history.back());
    await expect.poll(() => asked).toHaveLength(2);
    await page.close({ runBeforeUnload: true });
    await expect.poll(() => asked[2]).toBe('beforeunload');

    await expect(summarizer.article).toHaveValue(ARTICLE);
  });
});

test('keeps text that was pasted before the scripts arrived', async ({ page }) => {
  const scripts = [];
  await page.route('**/*.js', (route) => scripts.push(route));
  await page.goto('/', { waitUntil: 'commit' });
  await page.getByLabel('Article text').fill(ARTICLE);
  await page.unroute('**/*.js');

  await expect(page.getByRole('button', { name: 'Summarize', exact: true })).toBeEnabled();
  await expect(page.getByLabel('Article text')).toHaveValue(ARTICLE);
});
