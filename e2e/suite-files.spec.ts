import { readFileSync } from 'node:fs';
import { DRAFT } from '@/testing/samples';
import { expectAccessible } from './support/checks';
import { expect, test } from './support/fixtures';

test('a file is corrected, previewed, imported and exported', async ({ page, signIn, allowConsoleError }) => {
  allowConsoleError(/status of 400/);
  const { call } = await signIn('author');
  await call('POST', '/changes', { ...DRAFT, agent: 'suite-files' });
  await call('PUT', '/suites/suite-files/tips', { cases: [{ vars: { city: 'Rome' } }] });
  const dialog = page.getByRole('dialog');
  const choose = (text) =>
    dialog
      .getByLabel('File of cases')
      .setInputFiles({ name: 'cases.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });

  await page.goto('/library/suite-files/tips?tab=tests');
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await dialog.getByLabel('What to do').selectOption('replace');
  await choose('City ;__expected\nOslo;similar:fjords');
  await expect(dialog.getByRole('list', { name: 'Errors' })).toContainText('Row 2, column B');

  await choose('City ;__expected\nOslo;icontains:fjords');
  await expect(dialog).toContainText('“City ” is read as the variable city');
  await expect(dialog).toContainText('This removes 1 case');
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Replace with 1 case' }).click();
  await expect(page.getByRole('region', { name: 'Test cases' })).toContainText('fjords');

  await page.getByRole('button', { name: 'Export' }).click();
  const download = page.waitForEvent('download');
  await dialog.getByRole('link', { name: 'JSON Lines' }).click();
  expect(JSON.parse(readFileSync(await (await download).path(), 'utf8'))).toEqual({
    vars: { city: 'Oslo' },
    assert: [{ type: 'icontains', value: 'fjords' }],
  });
});
