import { PASSWORD } from '@/testing/accounts';
import { startOidcProvider } from '@/testing/oidc-provider';
import { ARTICLE } from './support/articles';
import { expectAccessible, expectInteractive, expectNoOverflow, readClipboard } from './support/checks';
import { test as base, expect } from './support/fixtures';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const password = (page) => page.getByLabel('Password', { exact: true });

async function submitPassword(page, label, text = PASSWORD) {
  await password(page).fill(text);
  await button(page, label).click();
}

/** Reads the link or token that a dialog shows once, and closes it. */
async function takeSecret(page) {
  const secret = await page.getByRole('dialog').locator('pre').innerText();
  await button(page, 'Done').click();
  return secret;
}

async function invite(page, email, role) {
  await button(page, 'Invite').click();
  await page.getByLabel('E-mail').fill(email);
  await page.getByLabel('Role', { exact: true }).selectOption(role);
  await button(page, 'Create link').click();
  return takeSecret(page);
}

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async provider({}, use) {
    const provider = await startOidcProvider();
    await use(provider);
    await provider.stop();
  },
});

// It needs a server with no admin, and starting one is slow, so the same one serves single sign-on.
const fresh = test.extend({ ownServer: ({ provider }, use) => use(provider.settings) });

fresh(
  'from the first admin to colleagues with a password and with single sign-on',
  async ({ page, server, provider, allowConsoleError }) => {
    allowConsoleError(/status of 40[0149]/);
    await page.goto('/settings?tab=people');
    await expect(page.getByRole('note')).toContainText('There is no admin yet');

    const setup = /http\S+\/setup#\S+/.exec(server.output())[0];
    await page.goto(setup);
    await page.getByLabel('Name').fill('Sample Admin');
    await page.getByLabel('E-mail').fill('admin@example.com');
    await submitPassword(page, 'Create account', 'short');
    await expect(password(page)).toHaveAccessibleDescription('Use at least 10 characters.');
    await expectAccessible(page);
    await submitPassword(page, 'Create account');
    await expectInteractive(page);

    await page.getByRole('link', { name: 'Invite a reviewer' }).click();
    const invitation = await invite(page, 'author@example.com', 'Author');
    await invite(page, 'reviewer@example.com', 'Reviewer');
    await expectAccessible(page);
    await button(page, 'Disable: admin@example.com').click();
    await button(page, 'Disable').click();
    await expect(page.getByRole('dialog')).toContainText('is the last admin');

    await page.goto(setup);
    await expect(page.getByRole('heading')).toHaveText('This link does not work');
    await page.goto(invitation);
    await submitPassword(page, 'Set password');
    await expectInteractive(page);
    await page.getByRole('link', { name: 'Settings' }).click();
    await expect(page.getByRole('tab')).toHaveText(['Account', 'API tokens']);
    await button(page, 'Sign out').click();
    await expect(page).toHaveURL('/sign-in');

    await page.goto('/settings?tab=tokens');
    provider.claims = { sub: 'stranger', email: 'stranger@example.com', email_verified: true };
    await button(page, 'Continue with single sign-on').click();
    await expect(page.getByRole('main').getByRole('alert')).toContainText('has no account here');
    provider.claims = { sub: 'reviewer', email: 'reviewer@example.com', email_verified: true };
    await button(page, 'Continue with single sign-on').click();
    await expect(page).toHaveURL('/settings?tab=tokens');
    await expect(page.getByRole('complementary')).toContainText('reviewer');
  },
);

test('a token is made across the end of a session, used, and revoked', async ({
  page,
  request,
  signIn,
  allowConsoleError,
}) => {
  allowConsoleError(/status of 401/);
  const admin = await signIn('admin');
  const email = `viewer-of-${admin.email}`;
  const { link } = (await admin.call('POST', '/users', { email, role: 'viewer' })).body;
  await request.post('/api/v1/set-password', { data: { secret: link.split('#')[1], password: PASSWORD } });
  await page.context().clearCookies();

  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto('/settings?tab=tokens');
  await page.getByLabel('E-mail').fill(email);
  await submitPassword(page, 'Sign in');
  await expect(page.getByText('No tokens yet')).toBeVisible();
  await button(page, 'New token').click();
  await page.getByLabel('Name').fill('checkout service');

  await page.context().clearCookies();
  await button(page, 'Create token').click();
  await submitPassword(page, 'Sign in', 'a wrong guess');
  await expect(page.getByRole('dialog', { name: 'Sign in again' })).toContainText('password is wrong');
  await submitPassword(page, 'Sign in');

  await button(page, 'Copy token').click();
  await expectAccessible(page);
  await expectNoOverflow(page);
  const token = await takeSecret(page);
  expect(await readClipboard(page)).toBe(token);
  const resolve = async (environment) => {
    const headers = { authorization: `Bearer ${token}` };
    return (
      await request.get(`/api/v1/resolve/summarizer/${environment}/article/latest`, { headers })
    ).status();
  };
  expect([await resolve('prod'), await resolve('dev')]).toEqual([200, 403]);

  await button(page, 'Revoke checkout service').click();
  await button(page, 'Revoke').click();
  await expect(page.getByText('No tokens yet')).toBeVisible();
  expect(await resolve('prod')).toBe(401);
});

test.describe(() => {
  test.use({ withModel: true });

  test('a visitor is told that models need an account, and a member finds a prompt', async ({
    page,
    mock,
    signIn,
  }) => {
    await page.goto('/');
    await expectInteractive(page);
    await expect(page.getByRole('navigation', { name: 'Main' }).getByRole('link')).toHaveText(['Summarizer']);
    await expect(page.getByText('Visitors get the offline engine')).toBeVisible();
    await page.getByRole('textbox', { name: 'Article text' }).fill(ARTICLE);
    await button(page, 'Summarize').click();
    await expect(page.getByRole('list', { name: 'Key points' })).toBeVisible();
    expect(mock.requests).toEqual([]);

    await signIn('viewer');
    page.on('dialog', (dialog) => dialog.accept());
    await page.reload();
    await expectInteractive(page);
    await expect(page.getByText('Visitors get the offline engine')).toBeHidden();
    await page.keyboard.press('ControlOrMeta+k');
    await page.getByRole('combobox', { name: 'Search commands' }).fill('summarizer/art');
    await expect(page.getByRole('option', { selected: true })).toHaveText('summarizer/article');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('navigation', { name: 'Breadcrumbs' })).toContainText(
      'Librarysummarizer/article',
    );
  });
});
