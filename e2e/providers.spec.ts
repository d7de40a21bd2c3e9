import { listAuditEvents } from '@/db/audit-events';
import { ARTICLE } from '@/testing/samples';
import { expectAccessible, expectNoOverflow } from './support/checks';
import { expect, test } from './support/fixtures';

// A budget, a cooldown and a capture of the summarizer would all be felt by other tests.
test.use({ withModel: true, ownServer: {} });

test('an admin tests a connection, sets a budget, and makes a test case of a captured failure', async ({
  page,
  signIn,
  mock,
  server,
}) => {
  const { call } = await signIn('admin');
  const tier = page.getByRole('region', { name: 'Tiers in cost order' }).getByRole('listitem').first();
  const budget = page.getByRole('region', { name: 'anthropic' });
  const testConnection = () => tier.getByRole('button', { name: 'Test connection' }).click();

  await page.goto('/library/summarizer/article?tab=health');
  const capture = page.getByRole('region', { name: 'Debug capture' });
  await capture.getByRole('button', { name: 'Turn on capture' }).click();
  await expect(capture).toContainText('No failure yet');
  await page.getByRole('link', { name: 'Summarizer', exact: true }).click();
  await expect(page.getByText('Debug capture is on.')).toBeVisible();
  await expect(page.getByPlaceholder(/does not store/)).toHaveCount(0);

  const input = { article_text: ARTICLE };
  await call('POST', '/validate/summarizer/prod/article/latest', { output: 'Sorry, no JSON.', input });
  await page.goBack();
  await capture.getByRole('button', { name: 'Capture 1', exact: true }).click();
  await expect(capture).toContainText('Sorry, no JSON.');
  await capture.getByRole('button', { name: 'Add as test case' }).click();
  await expect(capture.getByRole('link', { name: 'In the suite' })).toBeVisible();
  await capture.getByRole('button', { name: 'Turn off' }).click();
  await page.getByRole('button', { name: 'Turn off and delete' }).click();
  await expect(capture.getByRole('button', { name: 'Turn on capture' })).toBeVisible();
  const events = await listAuditEvents(server.db, {}, { order: 'oldest', limit: 100 });
  expect(events.filter(({ action }) => action === 'capture.read')).toHaveLength(1);

  await page.getByRole('link', { name: 'Providers' }).click();
  await expect(tier).toContainText('claude-haiku-5-5');
  mock.reply({ error: 401 }, { text: 'OK', usage: { input: 100_000, output: 0 } });
  await testConnection();
  await expect(tier.getByRole('status')).toContainText('The key was refused');
  await expect(tier).toContainText('Cooling down');
  await testConnection();
  await expect(tier).toContainText('Answering');

  await budget.getByRole('button', { name: 'Set a budget' }).click();
  await page.getByLabel('US dollars a day').fill('0.01');
  await page.keyboard.press('Enter');
  await expect(budget).toContainText('$0.01 of $0.01 spent today');
  await testConnection();
  await expect(tier.getByRole('status')).toContainText('The daily budget of anthropic ($0.01)');
  expect(mock.requests).toHaveLength(2);

  await page.setViewportSize({ width: 390, height: 800 });
  await expectNoOverflow(page);
  await expectAccessible(page);
});
