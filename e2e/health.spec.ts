import { watchScripts } from '@/bench/support/loaded-scripts';
import { DRAFT, TIP_SCHEMA } from '@/testing/samples';
import { seedRelease } from '@/testing/seed-release';
import { expectAccessible } from './support/checks';
import { expect, test } from './support/fixtures';

test.use({ withModel: true });

const PROMPT = { agent: 'drifting', variant: 'tips', schema_ref: 'drifting-tip.v1' };
const TIP = { reasoning: 'It is flat.', answer: 'walk' };

/** Takes a new version through the gate, all the way to prod. */
async function release(author, reviewer, fields) {
  async function pass({ body: { id } }) {
    await author.call('POST', `/changes/${id}/test-runs?wait=true`, {});
    await reviewer.call('POST', `/changes/${id}/reviews`, { decision: 'approve' });
    const { status, body } = await author.call('POST', `/changes/${id}/release`);
    expect(status, body.message).toBe(200);
  }
  const promote = (from, to) =>
    author.call('POST', '/promotions', { ref: `drifting/${from}/tips/${fields.version}`, to });
  const cases = [{ vars: { city: 'Oslo' }, assert: [{ type: 'contains', value: 'walk' }] }];
  await author.call('PUT', '/suites/drifting/tips', { cases });
  await pass(await author.call('POST', '/changes', { ...DRAFT, ...PROMPT, ...fields }));
  await pass(await promote('dev', 'staging'));
  await pass(await promote('staging', 'prod'));
}

test('a release starts to break its contract, the alert fires, and a rollback clears it', async ({
  page,
  server,
  mock,
  signIn,
}) => {
  const author = await signIn('author');
  const reviewer = await signIn('reviewer');
  const run = async () =>
    (await author.call('POST', '/run/drifting/prod/tips/latest', { input: { city: 'Oslo' } })).body;
  const runMany = (length) => Promise.all(Array.from({ length }, run));
  const alerts = page.getByRole('list', { name: 'Open alerts' });
  const alert = alerts.getByRole('listitem').filter({ hasText: 'drifting/tips' });
  const dialog = page.getByRole('dialog');
  const scripts = watchScripts(page);
  const rowsOf = (table) => page.getByRole('region', { name: table }).getByRole('row');

  await test.step('all is well after the release', async () => {
    mock.reply({ json: TIP });
    await seedRelease(server.db, { ...PROMPT, new_schema: TIP_SCHEMA });
    const [{ request_id }] = await runMany(32);
    // Requests make a baseline only if they are stored while their version is served. A look-up stores them.
    expect((await reviewer.call('GET', `/requests/${request_id}`)).status).toBe(200);
    await release(author, reviewer, { version: '1.1.0', system: 'You are a bold travel guide.' });
    await page.clock.install();
    await page.goto('/health?range=1h&environment=prod');
    await expect(rowsOf('Figures by prompt').filter({ hasText: 'drifting/tips' })).toContainText('320%');
    await expect(alerts).toHaveAttribute('aria-busy', 'false');
    await expect(alert).toHaveCount(0);
  });

  // Each repair succeeds, so the application notices nothing.
  mock.reply(({ system, messages }) => ({
    json: system.includes('bold') && messages.length === 1 ? { ...TIP, answer: 'fly' } : TIP,
  }));
  const [repaired] = await runMany(10);

  await test.step('the alert appears without a reload', async () => {
    await page.clock.fastForward(10_000);
    await expect(alert).toContainText(/1\.1\.0 in prod broke its contract .* against 0\.0% for 1\.0\.0/);
    await expect(page.getByRole('link', { name: /^Health \d+ open alert/ })).toBeVisible();
    await expect(page.getByRole('application', { name: 'Validation failure rate' })).toBeVisible();
    expect(await scripts()).toMatchObject({ editor: false, charts: true });
    await expectAccessible(page);
  });

  await test.step('a request is looked up from the palette', async () => {
    await page.keyboard.press('ControlOrMeta+K');
    await page.getByRole('combobox', { name: 'Search commands' }).fill(repaired.request_id);
    await page.keyboard.press('Enter');
    await expect(dialog).toContainText('Version1.1.0EnvironmentprodSchemadrifting-tip.v1');
    await expect(dialog).toContainText('Failed paths/answerRepairSucceeded');
    await expect(rowsOf('Attempts')).toContainText([
      'Attempt',
      'invalid output (schema)',
      'Repairvalid output',
    ]);
    await page.keyboard.press('Escape');
  });

  await test.step("the prompt's tab shows which version fails, and where", async () => {
    await alert.getByRole('link', { name: 'drifting/tips 1.1.0' }).click();
    await expect(rowsOf('Figures by version')).toContainText(['Version', '1.1.010100%', '1.0.0320%']);
    await expect(rowsOf('Failures by field')).toHaveText(['FieldFailures', '/answer10']);
    await page.getByRole('button', { name: 'Show as a table' }).click();
  });

  await test.step('a rollback from the alert clears it', async () => {
    await alert.getByRole('button', { name: 'Roll back 1.1.0 in prod' }).click();
    await expect(dialog).toContainText('1.0.0');
    await dialog.getByLabel('Reason').fill('It invents answers.');
    await dialog.getByRole('button', { name: 'Roll back' }).click();
    await expect(alert).toHaveCount(0);
    await expect(page.getByRole('region', { name: 'Closed alerts' })).toContainText(
      '1.1.0 in prodRolled back',
    );
    await expect(rowsOf('Figures over time').nth(1)).toContainText('Rolled back drifting/tips 1.1.0 in prod');
    expect((await run()).meta).toMatchObject({
      ref: 'drifting/prod/tips/1.0.0',
      attempts: [{ outcome: 'ok' }],
    });
  });
});
