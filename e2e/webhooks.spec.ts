import { Webhook } from 'standardwebhooks';
import { startReceiver, URL_SECRET } from '@/testing/webhook-receiver';
import { expectAccessible, expectNoOverflow } from './support/checks';
import { expect, test } from './support/fixtures';

let receiver;
test.beforeEach(async () => {
  receiver = await startReceiver();
});
test.afterEach(() => receiver.close());

test('an admin adds a webhook, sees a test fail, redelivers it, and deletes it', async ({ page, signIn }) => {
  const press = (name) => page.getByRole('button', { name }).click();
  const dialog = page.getByRole('dialog');
  const log = page.getByRole('region', { name: 'Deliveries' });
  await signIn('admin');
  await page.goto('/settings?tab=webhooks');
  await expect(page.getByText('No webhooks yet')).toBeVisible();

  await press('New webhook');
  await dialog.getByLabel('Name').fill('ops');
  await dialog.getByLabel('URL').fill(receiver.url);
  await dialog.getByLabel('Alert').uncheck();
  await press('Create webhook');
  const secret = await dialog.getByText(/^whsec_/).innerText();
  await press('Done');
  await expect(page.getByText('Review requested, Released, Rolled back')).toBeVisible();

  receiver.answer(500);
  await press('Send test: ops');
  await expect(log).toContainText('The receiver answered 500.');
  receiver.answer(204);
  await press('Redeliver');
  await page.setViewportSize({ width: 390, height: 800 });
  await expect(log).toContainText('Delivered');
  await expectNoOverflow(page);
  await expectAccessible(page);
  expect(await page.content()).not.toContain(URL_SECRET);

  const [first, second] = receiver.received;
  expect(new Webhook(secret).verify(second.body, second.headers)).toMatchObject({ type: 'webhook.test' });
  await press('Details');
  await expect(dialog).toContainText(first.headers['webhook-id']);
  await expect(dialog.getByRole('listitem')).toHaveText([/answered 500/, /answered 204/]);
  await page.keyboard.press('Escape');

  await press('Delete: ops');
  await dialog.getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByText('No webhooks yet')).toBeVisible();
});
