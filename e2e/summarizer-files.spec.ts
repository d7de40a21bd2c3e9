import { makePdf } from '../testing/documents';
import { expect, test } from './support/fixtures';

test('a file fills the box for editing, and never replaces typed text unasked', async ({
  page,
  summarizer,
  allowConsoleError,
}) => {
  allowConsoleError(/400.*documents\/extract/);
  const choose = (name, buffer) =>
    page.getByLabel('Article file').setInputFiles({ name, mimeType: '', buffer });
  const pdf = makePdf([['The council approved the', 'plan.'], []], { title: 'Plan approved' });

  await summarizer.article.fill('My own words');
  await summarizer.button('Use a file').click();
  page.once('dialog', (dialog) => dialog.dismiss());
  await choose('declined.txt', Buffer.from('Other words'));
  await expect(summarizer.article).toHaveValue('My own words');

  page.on('dialog', (dialog) => dialog.accept());
  await choose('photo.pdf', Buffer.from('ffd8ffe0', 'hex'));
  await expect(page.getByRole('alert').filter({ hasText: 'photo.pdf is an image' })).toBeVisible();

  await page.route('**/documents/extract?filename=slow.pdf', () => {});
  await choose('slow.pdf', pdf);
  await expect(page.getByText('Reading slow.pdf…')).toBeVisible();
  await summarizer.button('Cancel').click();
  await expect(summarizer.article).toHaveValue('My own words');

  await choose('plan.pdf', pdf);
  await expect(summarizer.article).toHaveValue('The council approved the plan.');
  await expect(page.getByRole('textbox', { name: 'Title' })).toHaveValue('Plan approved');
  await expect(page.getByText('No text was found on page 2')).toBeVisible();

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['Dropped words'], 'dropped.txt'));
    return transfer;
  });
  await summarizer.article.dispatchEvent('drop', { dataTransfer });
  await expect(summarizer.article).toHaveValue('Dropped words');
  await expect(summarizer.article).toBeEditable();
  await summarizer.button('Options').click();
  await expect(page.getByRole('textbox', { name: 'Title' })).toHaveValue('');
});
