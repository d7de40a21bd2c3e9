import { watchScripts } from '@/bench/support/loaded-scripts';
import { ARTICLE, SUMMARY } from './support/articles';
import { expectAccessible, expectNoOverflow } from './support/checks';
import { expect, test } from './support/fixtures';
import { replaceCode } from './support/replace-code';

test.use({ withModel: true });

function editorOn(page) {
  const named = (role) => (name) => page.getByRole(role, { name, exact: true });
  const saveState = named('status')('Save state');
  return {
    field: named('textbox'),
    button: named('button'),
    region: named('region'),
    open: (name) => page.getByRole('tab', { name }).click(),
    saveState,
    saved: () => expect(saveState).toHaveText('Saved'),
  };
}

test('goes from a starting point to a tried draft, and the preview is what the provider gets', async ({
  page,
  signIn,
  mock,
  allowConsoleError,
}) => {
  allowConsoleError(/status of 400/);
  const { field, button, region, open, saved } = editorOn(page);
  const author = await signIn('author');
  const scripts = watchScripts(page);
  await page.goto('/changes/new');
  await page.getByRole('radio', { name: 'Ticket classification' }).check();
  await expect(field('Owner')).toHaveValue(author.name);
  await field('Agent').fill('Help Desk');
  await button('Create draft').click();
  await expect(field('Agent')).toHaveAccessibleDescription(/lower-case letters/);
  await field('Agent').fill('summarizer');
  await field('Variant').fill('article');
  await expect(page.getByText('summarizer/article already exists.')).toBeVisible();
  await expectAccessible(page);
  await field('Agent').fill(author.name);
  await button('Create draft').click();

  await expect(field('ticket')).toHaveValue(/charged twice/);
  await replaceCode(field('User template'), 'From a {{plan}} customer: {{ticket}}');
  await expect(field('User template').locator('.cm-variable')).toHaveText(['{{plan}}', '{{ticket}}']);
  expect(await scripts()).toMatchObject({ editor: true, charts: false });
  await open('Checklist');
  await expect(page.getByText('does not declare {{plan}}')).toBeVisible();
  await open('Input');
  await button('Add the missing variables').click();
  await expect(page.getByText('does not declare {{plan}}')).toBeHidden();
  await open('Playground');
  await field('plan').fill('<i>"R&D"</i> $& {{ticket}}');

  // Run at once, so that this edit is saved by the run.
  mock.reply({ text: 'It is about a charge.\nRESULT:\nbilling' });
  await open('Output');
  await page.getByRole('radio', { name: 'Output anchor' }).check();
  await button('Run').click();
  await expect(region('Result of Draft 1.0.0')).toHaveText('billing');
  await expect(region('Draft 1.0.0')).toContainText(/Cost\$0\.0*[1-9]/);
  await button('Raw output').click();
  await expect(region('Raw output of Draft 1.0.0')).toContainText('It is about a charge.');
  await saved();

  await open('Preview');
  const [{ system, messages }] = mock.requests;
  expect(system).toContain('RESULT:');
  await expect
    .poll(() => page.getByRole('tabpanel', { name: 'Preview' }).locator('pre').allTextContents())
    .toEqual([system, ...messages.map(({ content }) => content)]);

  mock.reply({ fault: 'hang' });
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect.poll(() => mock.requests.length).toBe(2);
  await button('Cancel').click();
  await expect.poll(() => mock.requests[1].aborted).toBe(true);
  expect(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage, location]))).not.toMatch(
    /R&D|R%26D/,
  );
});

test('runs a new summarizer version beside the released one, and says which bump it needs', async ({
  page,
  signIn,
  mock,
}) => {
  const { field, button, region, open, saved } = editorOn(page);
  await signIn('author');
  await page.goto('/changes/new?from=summarizer/article&version=1.0.0');
  await field('Changelog').fill('Plainer words.');
  await button('Create draft').click();
  await expect(region('Required bump')).toContainText('a PATCH bump is enough');

  await replaceCode(field('System prompt'), 'You are an editor. Use plain words.');
  await open('Playground');
  await field('article_text').fill(ARTICLE);
  mock.reply(({ system }) => ({
    json: { ...SUMMARY, key_entities: [system.startsWith('You are an editor. Use plain') ? 'New' : 'Old'] },
  }));
  await button('Run').click();
  await expect(page.getByRole('region', { name: /^Result of Draft/ })).toContainText('"New"');
  await expect(region('Result of Released 1.0.0')).toContainText('"Old"');
  expect(mock.requests[0].messages).toEqual(mock.requests[1].messages);
  await button('Envelope').click();
  await expect(region('Envelope of Released 1.0.0')).toContainText('summarizer/prod/article/1.0.0');
  await expectAccessible(page);

  await open('Output');
  await expect(field('Definition')).toContainText('summary_bullets');
  await replaceCode(field('Definition'), '{"type": "object"}');
  await expect(field('Schema name')).toHaveValue(/^summary\.v(?!1$)\d+$/);
  await button('Use 2.0.0').click();
  await expect(region('Required bump')).toContainText('MAJOR bump, which this version makes');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('summarizer/article 2.0.0');
  await saved();

  await page.setViewportSize({ width: 390, height: 844 });
  await expectNoOverflow(page);
  await button('Close draft').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Close draft' }).click();
  await expect(page.getByText('closed without a release')).toBeVisible();
  await expect(field('Schema name')).not.toBeEditable();
});

test('loses nothing to a refused template, an outage or a second author', async ({
  page,
  signIn,
  allowConsoleError,
}) => {
  allowConsoleError(/status of 40[09]|ERR_FAILED/);
  const { field, button, region, open, saveState, saved } = editorOn(page);
  const other = await signIn('author');
  const { body: change } = await other.call('POST', '/changes', {
    ...{ agent: other.name, variant: 'reply', version: '1.0.0', owner: 'Support', changelog: 'First.' },
    ...{ system: 'Be brief.', user_template: '{{text}}', model_target: '*', token_budget: 100 },
  });
  const path = `/changes/${change.id}`;
  const stored = async () => (await other.call('GET', path)).body;
  await signIn('author');
  await page.goto(`${path}/edit`);

  await replaceCode(field('User template'), 'Dear {{first name}}');
  await replaceCode(field('System prompt'), 'Be kind.');
  await expect(saveState).toHaveText('Not saved: User template');
  await expect(field('User template')).toHaveAccessibleDescription(/is not a variable/);
  await expect(field('User template')).toHaveText('Dear {{first name}}');
  expect(await stored()).toMatchObject({ system: 'Be kind.', user_template: '{{text}}' });
  const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss());
  await page.getByRole('link', { name: 'View the prompt' }).click();
  await asked;

  await page.route(`**/api/v1${path}`, (route) => route.abort(), { times: 1 });
  await replaceCode(field('User template'), 'Dear {{name}}');
  await expect(saveState).toHaveText('Not saved yet');
  await saved();
  await expect(region('User message')).toHaveText('Dear {{name}}');

  await other.call('PATCH', path, { system: 'Be formal.', owner: 'Billing' });
  await replaceCode(field('System prompt'), 'Be warm.');
  await expect(region('System prompt: theirs')).toHaveText('Be formal.');
  await expect(region('System prompt: mine')).toHaveText('Be warm.');
  await expect(page.getByText(`${other.name} saved this draft.`)).toBeVisible();
  expect((await stored()).system).toBe('Be formal.');
  await button('Keep mine').click();
  await saved();
  expect(await stored()).toMatchObject({
    system: 'Be warm.',
    user_template: 'Dear {{name}}',
    owner: 'Billing',
  });

  await signIn('viewer');
  await page.reload();
  await expect(page.getByText('Editing needs the author role.')).toBeVisible();
  await open('Details');
  await expect(field('Owner')).not.toBeEditable();
});
