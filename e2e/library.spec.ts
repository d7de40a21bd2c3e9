import { DRAFT, TIP_SCHEMA } from '@/testing/samples';
import { expectAccessible, expectNoOverflow, readClipboard } from './support/checks';
import { expect, test } from './support/fixtures';
import { daysAgo, seedVersions } from './support/seed-versions';

test.use({ withModel: true });

const RULES = Array.from({ length: 20 }, (_, index) => `Rule ${index + 1}: stay factual.`).join('\n');
const system = (tone, language) =>
  `You are a ${tone} guide. <b>Never</b> guess.\n${RULES}\n请用${language}回答。`;

test('an author finds a prompt, sees what runs where, compares versions and calls it', async ({
  page,
  server,
  signIn,
}) => {
  const author = await signIn('author');
  await seedVersions(server.db, [
    {
      agent: 'atlas',
      system: system('patient', '中文'),
      environments: ['prod'],
      marks: { last_tested: daysAgo(91) },
    },
    { version: '1.1.0', changelog: 'Shorter tips.', environments: ['prod'], rollback: 'Tips were cut off.' },
    {
      version: '2.0.0',
      system: system('cheerful', '英文'),
      user_template: 'Give one tip  for {{city}}.',
      schema_ref: 'atlas-tip.v1',
      new_schema: TIP_SCHEMA,
      token_budget: 3000,
      environments: ['dev'],
    },
  ]);
  const draft = await author.call('POST', '/changes', { ...DRAFT, agent: 'atlas', variant: 'packing' });
  const region = (name) => page.getByRole('region', { name, exact: true });
  const open = (name) => page.getByRole('tab', { name }).click();

  await test.step('the list', async () => {
    await page.goto('/library?agent=atlas');
    const rows = region('Prompts').locator('tbody tr');
    await expect(rows).toHaveText([
      /atlas\/packing.*None/,
      /atlas\/tips.*2\.0\.0.*1\.0\.0from prod.*1\.0\.0/,
    ]);
    await expect(page.getByRole('link', { name: 'Draft 1.0.0' })).toHaveAttribute(
      'href',
      `/changes/${draft.body.id}/edit`,
    );
    await page.getByRole('button', { name: 'Stale' }).click();
    await expect(page.getByRole('tooltip')).toContainText('for months');
    await page.getByRole('searchbox').fill('PATIENT guide');
    await expect(rows).toHaveCount(1);
    await expect(page).toHaveURL(/agent=atlas&q=PATIENT\+guide/);
    await expectAccessible(page);
    await page.getByRole('link', { name: 'atlas/tips' }).click();
  });

  await test.step('content and history', async () => {
    await expect(region('staging')).toContainText("falls back to prod's latest");
    await expect(region('prod')).toContainText('1.1.0 was rolled back');
    await expect(region('System prompt')).toContainText('patient guide. <b>Never</b>');
    await expect(region('User template').locator('mark')).toHaveText('{{city}}');
    await page.getByLabel('Version', { exact: true }).selectOption('2.0.0');
    await expect(page.getByRole('link', { name: 'atlas-tip.v1' })).toHaveAttribute(
      'href',
      '/schemas/atlas-tip.v1',
    );
    await expect(page.getByRole('link', { name: 'New version' })).toHaveAttribute(
      'href',
      '/changes/new?from=atlas%2Ftips&version=2.0.0',
    );
    await open('History');
    await expect(page.getByRole('article', { name: '1.1.0' })).toContainText(/Rolled back in prod.*cut off/);
  });

  await test.step('the diff', async () => {
    await open('Compare');
    await page.getByLabel('From version').selectOption('1.0.0');
    await expect(page).toHaveURL(/from=1\.0\.0&to=2\.0\.0/);
    await expect(region('System prompt').locator('del')).toHaveText(['patient', '中文']);
    await expect(region('System prompt').locator('ins')).toHaveText(['cheerful', '英文']);
    await expect(page.getByText('Rule 10:')).toBeHidden();
    await page.getByRole('button', { name: 'Show 16 unchanged lines' }).click();
    await expect(page.getByText('Rule 10:')).toBeVisible();
    await expect(region('User template').locator('ins')).toHaveText('·');
    await expect(region('Output schema')).toContainText('"reasoning"');
    await expect(region('Metadata')).toContainText('2,000 tokens becomes 3,000 tokens');
    await page.setViewportSize({ width: 390, height: 800 });
    await expectNoOverflow(page);
    await expectAccessible(page);
  });

  await test.step('calling it', async () => {
    await open('Call');
    await page.getByRole('button', { name: 'Copy snippet' }).click();
    expect(await readClipboard(page)).toContain(`curl '${server.url}/api/v1/run/atlas/dev/tips/latest'`);
    await page.getByLabel('Environment').selectOption('prod');
    await page.getByLabel('Reference', { exact: true }).selectOption('pinned');
    await expect(page.getByRole('note')).toContainText('2.0.0 is not released in prod');

    await open('Try');
    await page.getByLabel('city').fill('Porto');
    await page.getByLabel('Version', { exact: true }).selectOption('1.0.0');
    await open('Content');
    await expect(region('Version 1.0.0')).toBeVisible();
    await open('Try');
    await page.getByRole('button', { name: /^Run/ }).click();
    await expect
      .poll(() => JSON.stringify(server.mock.requests))
      .toMatch(/patient guide.*tip for Porto|tip for Porto.*patient guide/);
  });

  await test.step('a viewer, on the built-in prompt', async () => {
    await signIn('viewer');
    await page.goto('/library/summarizer/article?tab=history');
    await expect(page.getByRole('article')).toContainText('no review and no test run');
    await expect(page.getByRole('button', { name: 'New version' })).toHaveAccessibleDescription(
      /Ask an admin/,
    );
  });
});
