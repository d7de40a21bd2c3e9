import { DRAFT } from '@/testing/samples';
import { expectAccessible, expectNoOverflow } from './support/checks';
import { expect, test } from './support/fixtures';

test.use({ withModel: true });

const caseFor = (city) => ({ vars: { city }, assert: [{ type: 'icontains', value: city }] });

/** A model that names whichever of the two cities it is not told to avoid. */
const obeyPrompt = ({ system }) => ({
  text: system.includes('Oslo') ? 'Walk around Rome.' : 'Walk around Oslo.',
});

const button = (scope, name) => scope.getByRole('button', { name, exact: true });

test('a suite is corrected, combined with another edit, and saved', async ({
  page,
  signIn,
  allowConsoleError,
}) => {
  allowConsoleError(/status of 40[09]/);
  const { call } = await signIn('author');
  const path = '/suites/suite-editing/tips';
  const cases = Array.from({ length: 60 }, (_, index) => caseFor(`Town ${index + 1}`));
  await call('POST', '/changes', { ...DRAFT, agent: 'suite-editing' });
  await call('PUT', path, { cases: [{ vars: { city: 'Nowhere' } }, ...cases] });

  await page.goto('/library/suite-editing/tips?tab=tests');
  const table = page.getByRole('region', { name: 'Test cases' });
  await expect(table).toContainText('Checks nothing');
  await button(page, 'Delete case 1').click();

  await button(page, 'Add case').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('city').fill('Oslo');
  await dialog.getByLabel('Type').selectOption('path-length');
  await dialog.getByLabel('Path').fill('stops[');
  await dialog.getByLabel('Min').fill('2');
  await button(dialog, 'Done').click();
  await expect(page.getByText('61 cases, page 3 of 3')).toBeVisible();

  page.once('dialog', (question) => question.dismiss());
  await page.getByRole('link', { name: /Draft 1.0.0/ }).click();
  await button(page, 'Save suite').click();
  await expect(table).toContainText('Assertion 1: path-length: Use a path');
  await button(page, 'Correct case 61').click();
  await expect(dialog.getByLabel('Path')).toHaveAccessibleDescription(/Use a path/);
  await dialog.getByLabel('Path').fill('$.stops');
  await button(dialog, 'Done').click();

  await call('POST', `${path}/cases`, { cases: [caseFor('Rome')] });
  await button(page, 'Save suite').click();
  await button(page, 'Combine edits').click();
  await button(page, 'Save suite').click();
  await expect(page.getByText('Revision 3')).toBeVisible();
  const mine = {
    vars: { city: 'Oslo' },
    assert: [{ type: 'path-length', value: { path: '$.stops', min: 2 } }],
  };
  expect((await call('GET', path)).body.cases).toEqual([...cases, caseFor('Rome'), mine]);

  await page.getByLabel('Search cases').fill('rome');
  await expect(page.getByText('1 of 62 cases')).toBeVisible();
});

test('a run is priced, followed through a reload, and compared with its baseline', async ({
  page,
  signIn,
  mock,
}) => {
  const reviewer = await signIn('reviewer');
  const { call } = await signIn('author');
  const draft = async (fields) =>
    (await call('POST', '/changes', { ...DRAFT, agent: 'suite-runs', ...fields })).body.id;
  mock.reply(obeyPrompt);
  await call('PUT', '/suites/suite-runs/tips', { cases: [caseFor('Oslo')] });
  const first = await draft({ system: 'Avoid Rome.' });
  await call('POST', `/changes/${first}/test-runs?wait=true`, {});
  await reviewer.call('POST', `/changes/${first}/reviews`, { decision: 'approve' });
  await call('POST', `/changes/${first}/release`);
  await draft({ version: '1.1.0', system: 'Avoid Oslo.' });

  await page.goto('/library/suite-runs/tips?tab=try');
  await page.getByLabel('city').fill('Rome');
  await page.getByRole('button', { name: /^Run/ }).click();
  await button(page, 'Save as test case').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('This stores the input');
  await dialog.getByLabel('Type').last().selectOption('contains');
  await dialog.getByLabel('Value').fill('{{city}}');
  await button(dialog, "Record this run's output").click();
  await page.keyboard.press('ControlOrMeta+Enter');
  await page.getByRole('link', { name: 'Saved as case 2' }).click();

  let answer = () => {};
  const held = new Promise((resolve) => {
    answer = resolve;
  });
  mock.reply((request) => held.then(() => obeyPrompt(request)));
  await button(page, 'Test draft 1.1.0').click();
  await expect(dialog.getByRole('radio', { name: 'Model' })).toBeChecked();
  await dialog.getByLabel('Run each case').selectOption('2');
  await expect(dialog.getByRole('status')).toContainText(/About \$.*2 cases, 8 model calls/);
  await button(dialog, 'Start run').click();
  await page.getByRole('listitem').filter({ hasText: 'Running' }).getByRole('link').click();
  await page.waitForURL(/test-runs/);
  await page.getByRole('button', { name: /^Broken/ }).click();
  await page.reload();
  await expect(button(page, 'Cancel run')).toBeVisible();
  answer();

  await expect(page.getByText('1 of 2 passed')).toBeVisible();
  await expect(page.getByText('1 fixed, 1 broken')).toBeVisible();
  await page.getByRole('list', { name: 'Results' }).getByRole('button').click();
  await expect(page.getByLabel('Output of case 1, 1.1.0')).toHaveText('Walk around Rome.');
  await expect(page.getByLabel('Output of case 1, 1.0.0')).toHaveText('Walk around Oslo.');
  await page.setViewportSize({ width: 390, height: 800 });
  await expectNoOverflow(page);
  await expectAccessible(page);
});
