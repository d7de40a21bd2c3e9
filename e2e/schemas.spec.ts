import { expectAccessible, expectNoOverflow } from './support/checks';
import { expect, test } from './support/fixtures';
import { replaceCode } from './support/replace-code';

const ticket = (properties) => ({
  type: 'object',
  properties: { priority: { enum: ['low', 'high'] }, ...properties },
  required: ['priority'],
  additionalProperties: false,
});

const write = (editor, text) => replaceCode(editor, typeof text === 'string' ? text : JSON.stringify(text));

test('an author writes a schema, tries a value, and follows it with a next version', async ({
  page,
  signIn,
  allowConsoleError,
}) => {
  const stem = `ticket-${Date.now()}`;
  const name = page.getByRole('textbox', { name: 'Name' });
  const editor = page.getByRole('textbox', { name: 'JSON Schema' });
  const value = page.getByRole('textbox', { name: 'Value' });
  const register = page.getByRole('button', { name: 'Register schema' });
  const trial = page.getByRole('region', { name: 'Try a value' });
  const bump = page.getByRole('region', { name: 'Version bump' });
  await signIn('author');
  await page.goto('/schemas/new');

  await write(editor, '{"type": "object",}');
  await expect(editor).toHaveAccessibleDescription(/Line 1, column 19: Remove the comma/);
  await write(editor, ticket({ note: { type: 'string', nullable: true } }));
  await name.fill('summary.v1');
  await expect(page.getByText('/properties/note/nullable')).toBeVisible();
  await expect(register).toHaveAccessibleDescription('Fix the problems in the schema first.');

  await write(editor, ticket({}));
  await editor.press('Tab');
  await expect(register).toBeFocused();
  await write(value, { priority: 'urgent' });
  await expect(trial).toContainText('/priority Must be "low" or "high".');

  allowConsoleError(/409/);
  await register.click();
  await expect(name).toHaveAccessibleDescription(/already holds a different schema/);
  await name.fill(`${stem}.v1`);
  await name.press('Enter');
  await expect(page.getByRole('region', { name: 'Used by' })).toContainText('No released version');

  await page.getByRole('link', { name: 'Write the next version' }).click();
  await expect(name).toHaveValue(`${stem}.v2`);
  await write(editor, { ...ticket({ note: { type: 'string' } }), required: [] });
  await expect(bump).toContainText('needs a MAJOR version');
  await expect(bump.getByRole('listitem')).toContainText([
    '"priority" is no longer required',
    '"note" is new',
  ]);
  await expectAccessible(page);
  await register.click();
  await expect(page.getByRole('heading', { name: `${stem}.v2`, exact: true })).toBeVisible();
});

test('a viewer finds a schema on a phone, sees what uses it, and cannot write', async ({ page, signIn }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await signIn('viewer');
  await page.goto('/schemas?q=no-such-schema');
  await page.getByRole('button', { name: 'Clear the search' }).click();
  await page.getByRole('searchbox').fill('summarizer/article');
  await expect(page).toHaveURL(/q=summarizer/);
  await expectNoOverflow(page);

  await page.getByRole('link', { name: 'summary.v1', exact: true }).click();
  await expect(page.getByRole('region', { name: 'Used by' })).toContainText('summarizer/article1.0.0');
  await expect(page.getByRole('button', { name: 'Write the next version' })).toHaveAccessibleDescription(
    /Only authors/,
  );
  await write(page.getByRole('textbox', { name: 'Value' }), 'null');
  await expect(page.getByRole('region', { name: 'Try a value' })).toContainText('Must be an object.');
  await expectNoOverflow(page);
  await expectAccessible(page);
});
