import { ARTICLE, SUMMARY } from './support/articles';
import { changePage } from './support/change-page';
import { expectAccessible, expectNoOverflow } from './support/checks';
import { expect, test } from './support/fixtures';
import { summarizerPage } from './support/summarizer-page';

// Both journeys change what the summarizer serves.
test.use({ ownServer: {} });

const BAD_RULE = '\n- Leave out all figures.';
const GOOD_RULE = ' Except prices, which come first.';
const NEW_LEAD = 'At $14.2 million, Port Averly buys its two electric ferries.';

const caseFor = (description, value) => ({
  description,
  vars: { article_text: ARTICLE },
  assert: [{ type: 'contains', value }],
});
const CASES = [caseFor('The price is kept', '14.2'), caseFor('The town is named', 'Port Averly')];

/** A model that does as the system prompt says. */
function obey({ system }) {
  const [usual, ...rest] = SUMMARY.summary_bullets;
  const edited = system.includes(GOOD_RULE) ? NEW_LEAD : 'Port Averly will buy its electric ferries.';
  return { json: { ...SUMMARY, summary_bullets: [system.includes(BAD_RULE) ? edited : usual, ...rest] } };
}

test.describe('with a model', () => {
  test.use({ withModel: true });

  test('two people take an edit to prod, and roll it back', async ({
    page,
    browser,
    signIn,
    mock,
    allowConsoleError,
  }) => {
    test.slow();
    mock.reply(obey);
    const authorsPage = await (await browser.newContext()).newPage();
    const [reviewer, author] = [await signIn('reviewer'), await signIn('author', authorsPage)];
    const [writing, reviewing] = [changePage(authorsPage), changePage(page)];
    const saveSuite = (cases) => author.call('PUT', '/suites/summarizer/article', { cases });
    await saveSuite(CASES);

    await test.step('an edit fails its tests', async () => {
      await writing.startDraft('Lead with the price.');
      await writing.addRule(BAD_RULE);
      await writing.runTests('Only 1 of 2 cases passed');
      await expect(writing.region('Tests')).toContainText('Against 1.0.0: 0 fixed, 1 broken');
      await expect(writing.button('Release to dev')).toHaveAccessibleDescription(
        'Still blocked: Pass rate, No regression, Approval.',
      );
    });

    await test.step('the fix passes, and the failed run stays in sight', async () => {
      await writing.checklist.getByRole('link', { name: 'Edit the draft' }).click();
      await writing.addRule(GOOD_RULE);
      await writing.runTests('2 of 2 cases passed');
      await expect(writing.timeline).toContainText([/1 of 2 passed.*Stale/, /2 of 2 passed/]);
      await expect(writing.button('Approve')).toHaveCount(0);
    });

    await test.step('the reviewer approves only what they have read', async () => {
      await reviewing.open('/changes?tab=inbox');
      await expect(page.getByRole('link', { name: 'Changes 1 to review' })).toBeVisible();
      await page.getByRole('link', { name: /summarizer\/article 1\.0\.1 to dev/ }).click();
      await expect(reviewing.region('Cases removed')).toContainText('News: a given title is kept');
      await reviewing.comment.fill('Reads <b>well</b>.');
      await expectAccessible(page);

      // Held back, so that the page cannot learn of the edit before the approval is on its way.
      allowConsoleError(/status of 409/);
      await page.route(
        '**/reviews',
        async (route) => {
          await author.call('PATCH', '/changes/1', { changelog: 'Lead with the price, always.' });
          await route.continue();
        },
        { times: 1 },
      );
      await reviewing.button('Approve').click();
      await expect(page.getByText(`${author.name} edited this change while you were reading.`)).toBeVisible();
      await expect(reviewing.region('Changelog')).toContainText('always');
      await expect(reviewing.button('Approve')).toBeDisabled();

      await reviewing.button('I have read it again').click();
      await reviewing.button('Approve').click();
      await expect(reviewing.timeline.last()).toContainText(/approved.*Reads <b>well<\/b>\./);
      await reviewing.release('dev');
    });

    await test.step('staging needs a run, and prod a run and an approval', async () => {
      await authorsPage.reload();
      await writing.promote('staging');
      await writing.runTests('Ready');
      await writing.release('staging');
      await writing.promote('prod');
      await writing.runTests('2 of 2 cases passed');
      await expect(writing.button('Release to prod')).toHaveAccessibleDescription('Still blocked: Approval.');

      await reviewing.open(authorsPage.url());
      await authorsPage.context().close();
      await reviewing.button('Approve').click();
      await expect(reviewing.checklist).toContainText(`Approved by ${reviewer.email}.`);
      await reviewing.release('prod');
    });

    await test.step('the summarizer uses it until it is rolled back', async () => {
      const summarizer = summarizerPage(page);
      await page.getByRole('link', { name: 'Try it in the summarizer' }).click();
      await summarizer.summarize(ARTICLE);
      await expect(summarizer.keyPoints.first()).toHaveText(NEW_LEAD);

      page.on('dialog', (leaving) => leaving.accept());
      await page.getByRole('link', { name: 'Board' }).click();
      await reviewing.button('Roll back 1.0.1 in prod').click();
      await reviewing.dialog.getByRole('textbox', { name: 'Reason' }).fill('Readers miss the other figures.');
      await reviewing.button('Roll back', reviewing.dialog).click();
      await expect(reviewing.dialog).toHaveCount(0);

      await page.getByRole('link', { name: 'Summarizer', exact: true }).click();
      await summarizer.summarize(ARTICLE);
      await expect(summarizer.keyPoints.first()).toHaveText(SUMMARY.summary_bullets[0]);
    });
  });
});

test('someone alone and without a key takes an edit to prod, on a phone', async ({ page, signIn }) => {
  const admin = await signIn('admin');
  const change = changePage(page);
  await page.setViewportSize({ width: 390, height: 844 });

  async function approveAlone(environment) {
    await expect(change.checklist).toContainText('This is your own work, so you cannot approve it.');
    await expect(change.button('Approve')).toBeDisabled();
    await change.button(`Allow self-review in ${environment}`).click();
    await expect(change.dialog).toContainText('audit log');
    await change.button('Allow self-review', change.dialog).click();
    await change.button('Add your review').click();
    await expect(change.comment).toBeFocused();
    await change.button('Approve').click();
    await change.release(environment);
    await expect(change.region(`Released to ${environment}`)).toContainText(
      /Offline evidence.*Self-reviewed/,
    );
  }

  await change.startDraft('Keep sentences short.');
  await change.addRule('\n- Keep sentences short.');
  await change.runTests('has offline evidence');
  await expect(change.region('Tests')).toContainText('No model read this prompt.');
  await expectNoOverflow(page);
  await approveAlone('dev');
  await change.promote('staging');
  await change.runTests('Ready');
  await change.release('staging');
  await change.promote('prod');
  await change.runTests('has offline evidence');
  await approveAlone('prod');

  const { body } = await admin.call('GET', '/resolve/summarizer/prod/article/latest');
  expect(body).toMatchObject({ version: '1.0.1', system: expect.stringContaining('Keep sentences short.') });
});
