import { exported, include } from '@/testing/langfuse-export';
import { expectAccessible, expectNoOverflow } from './support/checks';
import { expect, test } from './support/fixtures';

test('an author previews a Langfuse export and imports it as drafts', async ({ page, signIn }) => {
  const stamp = Date.now();
  const rows = [
    exported(`Welcome ${stamp}`, 'Greet {{first-name}}.', { config: { temperature: 1 } }),
    exported('loop', include('loop')),
    exported('summarizer/article', 'Shorten it.'),
  ];
  const picker = page.getByLabel('Langfuse export');
  const welcome = page.getByRole('listitem', { name: `Welcome ${stamp}` });
  await page.setViewportSize({ width: 390, height: 844 });
  await signIn('author');
  await page.goto('/library');
  await page.getByRole('link', { name: 'Import from Langfuse' }).click();

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['name'], 'prompts.csv'));
    return transfer;
  });
  await picker.dispatchEvent('drop', { dataTransfer });
  await expect(page.getByText('prompts.csv is not a kind of file')).toBeVisible();

  await picker.setInputFiles({
    name: 'prompts.json',
    mimeType: '',
    buffer: Buffer.from(JSON.stringify(rows)),
  });
  await expect(welcome).toContainText(/"temperature" is left out.*is now {{first_name}}/);
  await expect(page.getByRole('listitem', { name: 'loop' })).toContainText('form a cycle');
  await expectAccessible(page);
  await expectNoOverflow(page);

  const update = page.getByRole('checkbox', { name: 'Add drafts to prompts that exist' });
  await update.click();
  await expect(page.getByRole('button', { name: 'Import 2 drafts' })).toBeVisible();
  await update.click();
  await page.getByRole('button', { name: 'Import 1 draft, skip 1 refused' }).click();
  await expect(page.getByRole('status').filter({ hasText: 'Opened 1 draft.' })).toBeFocused();
  await expect(welcome.getByRole('link')).toHaveAttribute('href', /^\/changes\/\d+$/);
});
