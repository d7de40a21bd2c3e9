import { expectAccessible, expectInteractive, expectNoOverflow } from './support/checks';
import { expect, test } from './support/fixtures';

test('the shell works by keyboard', async ({ page, summarizer }) => {
  await test.step('the first tab stop skips to the content', async () => {
    await page.keyboard.press('Tab');
    await expect(page.getByRole('link', { name: 'Skip to content' })).toBeInViewport();
    await page.keyboard.press('Enter');
    await page.keyboard.press('Tab');
    await expect(summarizer.button('Use a sample article')).toBeFocused();
  });

  await test.step('the command palette sets a theme that outlasts a reload', async () => {
    await summarizer.article.focus();
    await page.keyboard.press('ControlOrMeta+k');
    await expect(page.getByRole('option', { name: 'Summarizer' })).toBeVisible();
    await expectAccessible(page);

    await page.keyboard.type('dark');
    await expect(page.getByRole('option')).toHaveText(['Dark theme']);
    await page.keyboard.press('Enter');
    await expect(summarizer.article).toBeFocused();

    await page.reload();
    await expect(page.locator('html')).toContainClass('dark');
    await expect(page.getByRole('radio', { name: 'Dark theme' })).toBeChecked();
  });
});

test('on a phone, the drawer leads out of a page that does not exist', async ({
  page,
  allowConsoleError,
}) => {
  allowConsoleError(/status of 404/);
  await page.setViewportSize({ width: 390, height: 844 });
  expect((await page.goto('/elsewhere')).status()).toBe(404);
  await expect(page.getByRole('heading', { name: 'Page not found' })).toBeVisible();
  await expectInteractive(page);

  await page.getByRole('button', { name: 'Open navigation' }).click();
  await expect(page.getByRole('dialog', { name: 'Navigation' })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Summarizer' }).click();

  await expect(page.getByRole('heading', { name: 'Summarizer' })).toBeVisible();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expectNoOverflow(page);
});
