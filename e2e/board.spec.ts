import { readFile } from 'node:fs/promises';
import { DRAFT } from '@/testing/samples';
import { expectAccessible, expectNoOverflow } from './support/checks';
import { expect, test } from './support/fixtures';

test('promotes from the board, rolls back what it showed, and finds it in the audit log', async ({
  page,
  signIn,
  allowConsoleError,
}) => {
  allowConsoleError(/status of 503/);
  const author = await signIn('author');
  const reviewer = await signIn('reviewer');
  const agent = `board-${author.id.slice(0, 8)}`;
  const cases = [
    { vars: { city: 'Oslo' }, assert: [{ type: 'contains', value: 'Oslo' }], providerOutput: 'Oslo' },
  ];
  await author.call('PUT', `/suites/${agent}/tips`, { cases });
  async function releaseToDev(version) {
    const { id } = (await author.call('POST', '/changes', { ...DRAFT, agent, version })).body;
    for (const changelog of ['One.', 'Two.']) await author.call('PATCH', `/changes/${id}`, { changelog });
    await author.call('POST', `/changes/${id}/test-runs?wait=true`, {});
    await reviewer.call('POST', `/changes/${id}/reviews`, { decision: 'approve' });
    expect((await author.call('POST', `/changes/${id}/release`)).status).toBe(200);
  }
  await releaseToDev('1.0.0');

  await page.goto(`/board?q=${agent}`);
  const promote = page.getByRole('button', { name: 'Promote to staging' });
  await promote.click();
  await page.waitForURL(/\/changes\/\d+$/);
  const promotion = page.url();
  await page.goBack();
  await expect(page.getByRole('group', { name: 'staging' })).toContainText(
    /Promotion of 1\.0\.0.*Needs tests/,
  );
  await expect(promote).toHaveCount(0);
  // Elsewhere it is still offered, and leads to the same change.
  await page.getByRole('link', { name: `${agent}/tips` }).click();
  await promote.last().click();
  await page.waitForURL(promotion);
  await page.getByRole('link', { name: 'Board', exact: true }).click();
  await page.getByRole('searchbox').fill(agent);
  await expect(page.getByRole('article')).toHaveCount(1);

  const outage = {
    status: 503,
    json: { code: 'unavailable', message: 'The database is away.', request_id: 'r' },
  };
  await page.route('**/api/v1/prompts?*', (route) => route.fulfill(outage));
  const notice = page.getByText('This page may be out of date. The database is away.');
  // A read that is still under way would stand in for the one that this asks for.
  await expect(async () => {
    await page.evaluate(() => window.dispatchEvent(new Event('visibilitychange')));
    await expect(notice).toBeVisible({ timeout: 500 });
  }).toPass();
  await page.unrouteAll();
  await expect(notice).toBeHidden();

  const dialog = page.getByRole('dialog');
  await page.getByRole('button', { name: 'Roll back 1.0.0 in dev' }).click();
  await expect(dialog).toContainText('dev will serve nothing.');
  await dialog.getByLabel('Reason').fill('=Too <b>vague</b>');
  // A release that lands behind the open dialog is not the one that gets rolled back.
  await releaseToDev('1.0.1');
  await page.evaluate(() => window.dispatchEvent(new Event('visibilitychange')));
  await expect(page.getByLabel('Roll back 1.0.1 in dev')).toBeAttached();
  await expect(dialog).not.toContainText('will serve nothing');
  await dialog.getByRole('button', { name: 'Roll back' }).click();
  await expect(dialog).toBeHidden();

  await page.getByRole('link', { name: `${agent}/tips` }).click();
  const [first, second] = ['1.0.0', '1.0.1'].map((name) =>
    page.getByRole('article', { name: `Version ${name}` }),
  );
  await expect(first).toContainText(`Rolled back in dev by ${reviewer.email}`);
  await expect(second).toContainText(`was approved by ${reviewer.email}. Recorded evidence`);
  await second.getByRole('button', { name: 'Deprecate' }).click();
  await expect(dialog).toContainText('dev will serve nothing.');
  await dialog.getByLabel('Reason').fill('Retired.');
  await dialog.getByRole('button', { name: 'Deprecate' }).click();
  await expect(page.getByRole('region', { name: 'dev' })).toContainText('None');

  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto(`/audit?subject=${agent}/tips`);
  await expect(page.getByText('2 saves')).toHaveCount(2);
  await page.getByLabel('Search events').fill('vague');
  await expect(page.getByRole('main').getByRole('listitem')).toHaveText([
    /1\.0\.0 back from dev.*=Too <b>vague/,
  ]);
  await expectNoOverflow(page);
  await expectAccessible(page);
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'as JSON Lines' }).click();
  expect(JSON.parse(await readFile(await (await download).path(), 'utf8')).action).toBe(
    'release.rolled_back',
  );
  await page.getByRole('button', { name: 'Verify' }).click();
  await dialog.getByRole('button', { name: 'Verify' }).click();
  await expect(dialog).toContainText('is intact');
});

test('an admin edits a policy, and summarizes with another environment', async ({
  page,
  signIn,
  summarizer,
}) => {
  const admin = await signIn('admin');
  const { staging } = (await admin.call('GET', '/policies')).body;
  try {
    await page.goto('/policies');
    await page.getByRole('button', { name: 'Edit the policy of staging' }).click();
    await page.getByLabel('Pass rate (%)').fill('57.3');
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByRole('cell', { name: '57.3% or more' })).toBeVisible();
    expect((await admin.call('GET', '/policies')).body.staging).toEqual({ ...staging, min_pass_rate: 0.573 });
  } finally {
    await admin.call('PATCH', '/policies/staging', staging);
  }

  await page.getByRole('link', { name: 'Summarizer' }).click();
  await page.getByLabel('Environment').selectOption('staging');
  await page.getByRole('button', { name: 'Use a sample article' }).click();
  await page.getByRole('button', { name: 'Summarize' }).click();
  await expect(summarizer.result).toContainText('summarizer/staging/article/');
});
